#include "ui/panels/tables/CrewResultTable.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/MapPainter.h"
#include "ui/cartography/Wording.h"

#include <QHeaderView>

namespace roadmend {

CrewResultTable::CrewResultTable(Document& document) : RecordTable(tr("Crews' results"), {}), m_document(document)
{
    const auto crewCount = [this] {
        return m_document.result() ? static_cast<int>(m_document.result()->outcome.crews.size()) : 0;
    };
    setRecords(crewCount, columns());
    setSelectionMode(SingleSelection);
    setFrameShape(StyledPanel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // Sorting would spend a fifth of this narrow table on its arrows.
    setSortingEnabled(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    const auto follow = [this, crewCount] {
        setFixedHeight(heightForRows(std::min(crewCount(), 10)));
        setEnabled(m_document.resultIsCurrent());
        refresh();
        selectRecords({m_document.resultIsCurrent() ? m_document.focusCrew() : none});
    };
    connect(&document, &Document::resultChanged, this, follow);
    connect(&document, &Document::focusCrewChanged, this, follow);
    connect(this, &RecordTable::recordsSelected, this,
            [this](const std::vector<int>& crews) { m_document.setFocusCrew(crews.empty() ? none : crews.front()); });
    connect(this, &RecordTable::recordActivated, this,
            [this](int crew) { emit m_document.showOnMap(routeBounds(*m_document.result(), crew)); });
    follow();
}

std::vector<Column> CrewResultTable::columns()
{
    using enum Column::Kind;
    const auto outcome = [this](int crew) -> const CrewOutcome& { return m_document.result()->outcome.crews[crew]; };
    return {
        {.title = tr("Crew"),
         .value = [this](int crew) { return Wording::crewName(m_document.result()->situation->scenario(), crew); },
         .swatch =
             [this](int crew) { return styleFor(*this).crewColour(m_document.result()->situation->scenario(), crew); }},
        {.title = tr("Time"),
         .kind = Duration,
         .value = [outcome](int crew) { return static_cast<double>(outcome(crew).finish); }},
        {.title = tr("Repairs"),
         .kind = Number,
         .value = [outcome](int crew) { return static_cast<double>(outcome(crew).repairs.size()); }},
        {.title = tr("People"),
         .kind = Number,
         .value = [outcome](int crew) { return outcome(crew).people; },
         .toolTip = tr("The people whom this crew reconnects.")},
    };
}

} // namespace roadmend
