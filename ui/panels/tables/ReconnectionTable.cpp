#include "ui/panels/tables/ReconnectionTable.h"

#include "ui/cartography/PartNames.h"
#include "ui/cartography/Wording.h"

namespace roadmend {

ReconnectionTable::ReconnectionTable(Document& document)
    : RecordTable(tr("Reconnections"), tr("Press Plan to see when each place is reconnected.")), m_document(document)
{
    setRecords([this] { return static_cast<int>(m_rows.size()); }, columns());
    setSelectionMode(SingleSelection);
    connect(&document, &Document::planChanged, this, &ReconnectionTable::collectRows);
    connect(this, &RecordTable::recordsSelected, this, [this](const std::vector<int>& rows) {
        m_document.selectSites({rows.empty() ? none : m_rows[rows.front()].joined.site});
    });
    connect(this, &RecordTable::recordActivated, this,
            [this](int row) { emit m_document.showOnMap(boundsOf({&m_rows[row].at, 1})); });
    collectRows();
}

void ReconnectionTable::collectRows()
{
    m_rows.clear();
    if (m_document.planIsCurrent()) {
        const Partition& partition = *m_document.partition();
        const PlanFigures& figures = m_document.plan()->figures;
        const PartNames names(partition);
        const auto add = [&](PartId part, const auto& name, double people, Point at) {
            const Reach reach = partition.parts()[part].reach;
            if (reach == Reach::CutOff || reach == Reach::OutOfReach)
                m_rows.push_back({name(), people, at, figures.reconnections[part]});
        };
        for (int index = 0; const Place& place : partition.scenario().places)
            add(
                partition.partOfPlace(index++), [&] { return QString::fromStdString(place.name); }, place.people,
                place.at);
        for (PartId part = 0; part < std::ssize(partition.parts()); ++part)
            if (partition.parts()[part].mainPlace == none)
                add(part, [&] { return names.of(part); }, 0, partition.cut().node(partition.parts()[part].firstNode));
        std::ranges::stable_sort(m_rows, {}, [](const Row& row) { return std::pair(row.joined.at, -row.people); });
    }
    refresh();
}

std::vector<Column> ReconnectionTable::columns()
{
    const auto ifJoined = [this](auto words) {
        return [this, words](int row) {
            return m_rows[row].joined.happens() && m_document.planIsCurrent() ? words(m_rows[row].joined.site)
                                                                              : QString();
        };
    };
    return {
        {.title = tr("Place"), .value = [this](int row) { return m_rows[row].name; }},
        {.title = tr("People"), .kind = Column::Kind::Number, .value = [this](int row) { return m_rows[row].people; }},
        {.title = tr("Reconnected"),
         .kind = Column::Kind::Duration,
         .value = [this](int row) { return static_cast<double>(m_rows[row].joined.at); },
         .text =
             [this](int row) {
                 const Reconnection& joined = m_rows[row].joined;
                 if (!joined.happens())
                     return tr("Stays cut off");
                 return !m_document.scenario().clock.hasStart()
                            ? tr("after %1").arg(Wording::duration(m_document.scenario().past.elapsed + joined.at))
                            : Wording::clock(m_document.scenario(), joined.at);
             }},
        {.title = tr("By"), .value = ifJoined([this](int site) {
                                const PlanFigures& figures = m_document.plan()->figures;
                                if (figures.repairOfSite[site] == none)
                                    return Wording::access(Access::Clears);
                                const Repair& repair = figures.repairs[figures.repairOfSite[site]];
                                return Wording::crewName(m_document.scenario(), repair.crew);
                            })},
        {.title = tr("Through"), .value = ifJoined([this](int site) { return m_document.siteNames().of(site); })},
    };
}

} // namespace roadmend
