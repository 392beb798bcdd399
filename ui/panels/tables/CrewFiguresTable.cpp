#include "ui/panels/tables/CrewFiguresTable.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/MapPainter.h"
#include "ui/cartography/Wording.h"

#include <QHeaderView>

namespace roadmend {

CrewFiguresTable::CrewFiguresTable(Document& document) : RecordTable(tr("Crews' figures"), {}), m_document(document)
{
    const auto crewCount = [this] {
        return m_document.plan() ? static_cast<int>(m_document.plan()->figures.crews.size()) : 0;
    };
    setRecords(crewCount, columns());
    setSelectionMode(SingleSelection);
    setFrameShape(StyledPanel);
    setIconSize({12, 12});
    // Crews often differ only in the number that ends their names.
    setTextElideMode(Qt::ElideMiddle);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // Sorting would spend a fifth of this narrow table on its arrows.
    setSortingEnabled(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    const auto follow = [this, crewCount] {
        setFixedHeight(heightForRows(std::min(crewCount(), 10)));
        setEnabled(m_document.planIsCurrent());
        refresh();
        selectRecords({m_document.planIsCurrent() ? m_document.focusCrew() : none});
    };
    connect(&document, &Document::planChanged, this, follow);
    connect(&document, &Document::focusCrewChanged, this, follow);
    connect(this, &RecordTable::recordsSelected, this,
            [this](const std::vector<int>& crews) { m_document.setFocusCrew(crews.empty() ? none : crews.front()); });
    connect(this, &RecordTable::recordActivated, this,
            [this](int crew) { emit m_document.showOnMap(routeBounds(*m_document.plan(), crew)); });
    follow();
}

std::vector<Column> CrewFiguresTable::columns()
{
    using enum Column::Kind;
    const auto figures = [this](int crew) -> const CrewFigures& { return m_document.plan()->figures.crews[crew]; };
    return {
        {.title = tr("Crew"),
         .value = [this](int crew) { return Wording::crewName(m_document.plan()->partition->scenario(), crew); },
         .swatch =
             [this](int crew) { return styleFor(*this).crewColour(m_document.plan()->partition->scenario(), crew); }},
        {.title = tr("Finish"),
         .kind = Duration,
         .value = [figures](int crew) { return static_cast<double>(figures(crew).finish); },
         .text =
             [this, figures](int crew) {
                 const Scenario& scenario = m_document.plan()->partition->scenario();
                 const Millis finish = figures(crew).finish;
                 return !scenario.clock.hasStart() ? Wording::duration(scenario.past.elapsed + finish)
                                                   : Wording::clock(scenario, finish);
             }},
        {.title = tr("Repairs"),
         .kind = Number,
         .value = [figures](int crew) { return static_cast<double>(figures(crew).repairs.size()); }},
        {.title = tr("People"),
         .kind = Number,
         .value = [figures](int crew) { return figures(crew).people; },
         .toolTip = tr("The people whom this crew reconnects.")},
        {.title = tr("Progress P"),
         .kind = Number,
         .value = [figures](int crew) { return figures(crew).progress; },
         .toolTip = tr("The paper's measure of how early the crew reaches many people."),
         .isInUse = [this] { return m_document.plan() && m_document.plan()->method == Method::Paper; }},
    };
}

} // namespace roadmend
