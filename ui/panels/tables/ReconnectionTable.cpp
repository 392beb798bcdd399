#include "ui/panels/tables/ReconnectionTable.h"

#include "ui/cartography/Wording.h"

namespace roadmend {

ReconnectionTable::ReconnectionTable(Document& document)
    : RecordTable(tr("Reconnections"), tr("Press Plan to see when each place is reconnected.")), m_document(document)
{
    setRecords([this] { return static_cast<int>(m_rows.size()); }, columns());
    setSelectionMode(SingleSelection);
    connect(&document, &Document::planChanged, this, &ReconnectionTable::collectRows);
    connect(this, &RecordTable::recordsSelected, this, [this](const std::vector<int>& rows) {
        const Repair* repair = rows.empty() ? nullptr : m_rows[rows.front()].repair;
        m_document.selectLinks({repair ? repair->link : none});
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
        const auto add = [&](PartId part, const auto& name, double people, Point at) {
            const Reach reach = partition.parts()[part].reach;
            const int repair = figures.reconnectedBy[part];
            if (reach == Reach::CutOff || reach == Reach::OutOfReach)
                m_rows.push_back({name(), people, at, repair == none ? nullptr : &figures.repairs[repair]});
        };
        for (int index = 0; const Place& place : partition.scenario().places)
            add(
                partition.partOfPlace(index++), [&] { return QString::fromStdString(place.name); }, place.people,
                place.at);
        for (PartId part = 0; part < std::ssize(partition.parts()); ++part)
            if (partition.parts()[part].mainPlace == none)
                add(
                    part, [&] { return Wording::partName(partition, part); }, 0,
                    partition.network().node(partition.parts()[part].firstNode));
        std::ranges::stable_sort(
            m_rows, {}, [](const Row& row) { return std::pair(row.repair ? row.repair->end : never, -row.people); });
    }
    refresh();
}

std::vector<Column> ReconnectionTable::columns()
{
    const auto ifRepaired = [this](auto words) {
        return [this, words](int row) { return m_rows[row].repair ? words(*m_rows[row].repair) : QString(); };
    };
    return {
        {.title = tr("Place"), .value = [this](int row) { return m_rows[row].name; }},
        {.title = tr("People"), .kind = Column::Kind::Number, .value = [this](int row) { return m_rows[row].people; }},
        {.title = tr("Reconnected"),
         .kind = Column::Kind::Duration,
         .value = [this](int row) { return static_cast<double>(m_rows[row].repair ? m_rows[row].repair->end : never); },
         .text =
             [this](int row) {
                 const Repair* repair = m_rows[row].repair;
                 if (!repair)
                     return tr("Stays cut off");
                 return m_document.scenario().startsAt.empty() ? tr("after %1").arg(Wording::duration(repair->end))
                                                               : Wording::clock(m_document.scenario(), repair->end);
             }},
        {.title = tr("By"), .value = ifRepaired([this](const Repair& repair) {
                                return tr("%1, no. %2")
                                    .arg(Wording::crewName(m_document.scenario(), repair.crew),
                                         QString::number(repair.number));
                            })},
        {.title = tr("Through"), .value = ifRepaired([this](const Repair& repair) {
                                     return Wording::roadName(m_document.network(), repair.link);
                                 })},
    };
}

} // namespace roadmend
