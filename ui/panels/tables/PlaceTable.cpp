#include "ui/panels/tables/PlaceTable.h"

#include "core/formats/Limits.h"
#include "ui/document/Edits.h"

namespace roadmend {

PlaceTable::PlaceTable(Document& document)
    : RecordTable(tr("Places"), tr("There are no places yet. Add them on the map, or import them.")),
      m_document(document)
{
    setRecords([this] { return static_cast<int>(m_document.scenario().places.size()); }, columns());
    setRemoval(tr("Remove"), [this](const std::vector<int>& places) { Edits(m_document).removePlaces(places); });
    connect(&document, &Document::scenarioChanged, this, &RecordTable::refresh);
    connect(&document, &Document::selectionChanged, this, [this] {
        if (std::ranges::count(selectedRecords(), m_document.selectedPlace()) == 0)
            selectRecords({m_document.selectedPlace()});
    });
    connect(this, &RecordTable::recordsSelected, this,
            [this](const std::vector<int>& places) { m_document.selectPlace(places.empty() ? none : places.front()); });
    connect(this, &RecordTable::recordActivated, this,
            [this](int place) { emit m_document.showOnMap(boundsOf({&m_document.scenario().places[place].at, 1})); });
}

std::vector<Column> PlaceTable::columns()
{
    return {
        {.title = tr("Place"),
         .value = [this](int place) { return QString::fromStdString(m_document.scenario().places[place].name); },
         .set =
             [this](int place, const QVariant& name) {
                 m_document.edit(tr("Name a place"), [&](Scenario& scenario) {
                     scenario.places[place].name = name.toString().trimmed().toStdString();
                 });
             }},
        {.title = tr("People"),
         .kind = Column::Kind::Number,
         .value = [this](int place) { return m_document.scenario().places[place].people; },
         .set =
             [this](int place, const QVariant& people) {
                 m_document.edit(tr("Set a population"),
                                 [&](Scenario& scenario) { scenario.places[place].people = people.toDouble(); });
             },
         .maximum = limits::people},
        {.title = tr("State"),
         .kind = Column::Kind::Choice,
         .value =
             [this](int place) {
                 const Partition& partition = *m_document.partition();
                 return static_cast<int>(partition.parts()[partition.partOfPlace(place)].reach);
             },
         .choices =
             [] { return QStringList{tr("Connected"), tr("Cut off"), tr("Out of reach"), tr("Never connected")}; }},
    };
}

} // namespace roadmend
