#include "ui/panels/tables/PlaceTable.h"

#include "core/formats/Limits.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"

namespace roadmend {

PlaceTable::PlaceTable(Document& document)
    : ScenarioTable(document, tr("Places"), tr("There are no places yet. Add them on the map, or import them."))
{
    setRecords([this] { return static_cast<int>(scenario().places.size()); }, columns());
    setRemoval(tr("Remove"), [this](const std::vector<int>& places) { Edits(this->document()).removePlaces(places); });
    connect(&document, &Document::scenarioChanged, this, &RecordTable::refresh);
    connect(&document, &Document::selectionChanged, this, [this] {
        if (std::ranges::count(selectedRecords(), this->document().selectedPlace()) == 0)
            selectRecords({this->document().selectedPlace()});
    });
    connect(this, &RecordTable::recordsSelected, this, [this](const std::vector<int>& places) {
        this->document().selectPlace(places.empty() ? none : places.front());
    });
    connect(this, &RecordTable::recordActivated, this,
            [this](int place) { emit this->document().showOnMap(boundsOf({&scenario().places[place].at, 1})); });
}

void PlaceTable::setDue(int place, std::optional<Millis> due)
{
    editScenario(tr("Set a place's priority"), [&](Scenario& scenario) { scenario.places[place].dueAt = due; });
}

std::vector<Column> PlaceTable::columns()
{
    return {
        {.title = tr("Place"),
         .value = [this](int place) { return QString::fromStdString(scenario().places[place].name); },
         .set =
             [this](int place, const QVariant& name) {
                 editScenario(tr("Name a place"), [&](Scenario& scenario) {
                     scenario.places[place].name = name.toString().trimmed().toStdString();
                 });
             }},
        {.title = tr("People"),
         .kind = Column::Kind::Number,
         .value = [this](int place) { return scenario().places[place].people; },
         .set =
             [this](int place, const QVariant& people) {
                 editScenario(tr("Set a population"),
                              [&](Scenario& scenario) { scenario.places[place].people = people.toDouble(); });
             },
         .maximum = limits::people},
        {.title = tr("State"),
         .kind = Column::Kind::Choice,
         .value =
             [this](int place) {
                 const Partition& partition = *document().partition();
                 return static_cast<int>(partition.parts()[partition.partOfPlace(place)].reach);
             },
         .choices =
             [] { return QStringList{tr("Connected"), tr("Cut off"), tr("Out of reach"), tr("Never connected")}; }},
        {.title = tr("Priority"),
         .kind = Column::Kind::Choice,
         .value = [this](int place) { return static_cast<int>(priorityOf(scenario().places[place])); },
         .set =
             [this](int place, const QVariant& choice) {
                 editScenario(tr("Set a place's priority"), [&](Scenario& scenario) {
                     givePriority(scenario.places[place], static_cast<Priority>(choice.toInt()));
                 });
             },
         .choices = [] { return QStringList{tr("Usual"), tr("First"), tr("Deadline")}; },
         .toolTip = tr("Places that are first or have a deadline come before the aim.")},
        {.title = tr("Deadline"),
         .kind = Column::Kind::Duration,
         .value = [this](int place) { return static_cast<double>(scenario().places[place].dueAt.value_or(0)); },
         .set =
             [this](int place, const QVariant& time) {
                 setDue(place, time.toLongLong() > 0 ? std::optional<Millis>(time.toLongLong()) : std::nullopt);
             },
         .text =
             [this](int place) {
                 const Millis due = scenario().places[place].dueAt.value_or(0);
                 return due > 0 ? Wording::by(scenario(), due) : QString();
             },
         .toolTip = tr("Type the time after the start of work."),
         .isInUse =
             [this] {
                 return std::ranges::any_of(scenario().places,
                                            [](const Place& place) { return place.dueAt.value_or(0) > 0; });
             }},
    };
}

} // namespace roadmend
