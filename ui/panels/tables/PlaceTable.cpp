#include "ui/panels/tables/PlaceTable.h"

#include "core/formats/Limits.h"
#include "ui/cartography/Wording.h"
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

void PlaceTable::setDue(int place, std::optional<Millis> due)
{
    m_document.edit(tr("Set a place's priority"), [&](Scenario& scenario) { scenario.places[place].dueAt = due; });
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
        {.title = tr("Priority"),
         .kind = Column::Kind::Choice,
         .value =
             [this](int place) {
                 const auto due = m_document.scenario().places[place].dueAt;
                 return !due ? 0 : *due == 0 ? 1 : 2;
             },
         .set =
             [this](int place, const QVariant& choice) {
                 setDue(place,
                        choice.toInt() <= 0 ? std::nullopt : std::optional<Millis>(choice.toInt() == 1 ? 0 : oneDay));
             },
         .choices = [] { return QStringList{tr("Usual"), tr("First"), tr("Deadline")}; },
         .toolTip = tr("Places that are first or have a deadline come before the aim.")},
        {.title = tr("Deadline"),
         .kind = Column::Kind::Duration,
         .value =
             [this](int place) { return static_cast<double>(m_document.scenario().places[place].dueAt.value_or(0)); },
         .set = [this](int place, const QVariant& time) { setDue(place, time.toLongLong()); },
         .text =
             [this](int place) {
                 const Millis due = m_document.scenario().places[place].dueAt.value_or(0);
                 return due > 0 ? Wording::by(m_document.scenario(), due) : QString();
             },
         .toolTip = tr("Type the time after the start of work."),
         .isInUse =
             [this] {
                 return std::ranges::any_of(m_document.scenario().places,
                                            [](const Place& place) { return place.dueAt.value_or(0) > 0; });
             }},
    };
}

} // namespace roadmend
