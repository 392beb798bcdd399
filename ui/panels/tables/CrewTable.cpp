#include "ui/panels/tables/CrewTable.h"

#include "core/importing/ClockText.h"
#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/HoursText.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Catalogues.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/CrewTypes.h"
#include "ui/panels/steps/HoursForm.h"

#include <QColorDialog>

namespace roadmend {

CrewTable::CrewTable(Document& document)
    : ScenarioTable(document, tr("Crews"), tr("There is no crew yet. Add a base on the map."))
{
    setRecords([this] { return static_cast<int>(scenario().crews.size()); }, columns());
    setRemoval(tr("Remove"), [this](const std::vector<int>& crews) { Edits(this->document()).removeCrews(crews); });
    const auto follow = [this] {
        refresh();
        if (std::ranges::count(selectedRecords(), this->document().focusCrew()) == 0)
            selectRecords({this->document().focusCrew()});
    };
    connect(&document, &Document::scenarioChanged, this, follow);
    connect(&document, &Document::focusCrewChanged, this, follow);
    connect(this, &RecordTable::recordsSelected, this, [this](const std::vector<int>& crews) {
        this->document().setFocusCrew(crews.empty() ? none : crews.front());
    });
    connect(this, &RecordTable::recordActivated, this, [this](int crew, int column) {
        constexpr int colourColumn = 1;
        if (column == colourColumn)
            chooseColour(crew);
        else
            emit this->document().showOnMap(boundsOf({&scenario().crews[crew].base, 1}));
    });
}

void CrewTable::chooseColour(int crew)
{
    const QColor colour = QColorDialog::getColor(styleFor(*this).crewColour(scenario(), crew), this, tr("Crew colour"));
    if (colour.isValid() && crew < std::ssize(scenario().crews))
        editScenario(tr("Colour a crew"),
                     [&](Scenario& scenario) { scenario.crews[crew].colour = colour.name().toStdString(); });
}

Column CrewTable::baseColumn()
{
    const auto bases = [this] { return crewsByBase(*document().partition()); };
    return {.title = tr("Base"),
            .kind = Column::Kind::Choice,
            .value =
                [bases](int crew) {
                    const auto all = bases();
                    const auto holds = [crew](const std::vector<int>& crews) {
                        return std::ranges::count(crews, crew) > 0;
                    };
                    return static_cast<int>(std::ranges::find_if(all, holds) - all.begin());
                },
            .set =
                [this, bases](int crew, const QVariant& choice) {
                    if (const auto all = bases(); choice.toInt() < std::ssize(all))
                        editScenario(tr("Move a crew to another base"), [&](Scenario& scenario) {
                            const Crew& there = document().scenario().crews[all[choice.toInt()].front()];
                            scenario.crews[crew].base = there.base;
                            scenario.crews[crew].baseName = there.baseName;
                        });
                },
            .text = [this](int crew) { return Wording::baseName(*document().partition(), crew); },
            .choices =
                [this, bases] {
                    QStringList names;
                    for (const std::vector<int>& crews : bases()) {
                        const QString name = Wording::baseName(*document().partition(), crews.front());
                        names << (names.contains(name)
                                      ? QStringLiteral("%1 (%2)").arg(name, QString::number(names.size() + 1))
                                      : name);
                    }
                    return names;
                }};
}

std::vector<Column> CrewTable::columns()
{
    return {
        {.title = tr("Name"),
         .value = [this](int crew) { return Wording::crewName(scenario(), crew); },
         .set =
             [this](int crew, const QVariant& name) {
                 editScenario(tr("Name a crew"), [&](Scenario& scenario) {
                     scenario.crews[crew].name = name.toString().trimmed().toStdString();
                 });
             }},
        {.title = tr("Colour"),
         .value = [this](int crew) { return scenario().crews[crew].colour.empty() ? tr("Automatic") : tr("Chosen"); },
         .swatch = [this](int crew) { return styleFor(*this).crewColour(scenario(), crew); },
         .toolTip = tr("Double-click to choose.")},
        baseColumn(),
        {.title = tr("Available after"),
         .kind = Column::Kind::Duration,
         .value = [this](int crew) { return static_cast<double>(scenario().crews[crew].availableFrom); },
         .set =
             [this](int crew, const QVariant& time) {
                 editScenario(tr("Set when a crew is available"),
                              [&](Scenario& scenario) { scenario.crews[crew].availableFrom = time.toLongLong(); });
             }},
        {.title = tr("Type"),
         .kind = Column::Kind::Choice,
         .value = [this](int crew) { return indexOfCrewType(userCrewTypes(), scenario().crews[crew]); },
         .set =
             [this](int crew, const QVariant& choice) {
                 if (const std::vector<CrewType> types = userCrewTypes();
                     choice.toInt() >= 0 && choice.toInt() < std::ssize(types))
                     editScenario(tr("Set a crew's type"),
                                  [&](Scenario& scenario) { types[choice.toInt()].applyTo(scenario.crews[crew]); });
             },
         .text = [this](int crew) { return crewTypeName(scenario().crews[crew]); },
         .choices = [] { return crewTypeNames(userCrewTypes()); },
         .toolTip = tr("What the crew can repair, and how fast. The list is under Edit, Kinds and crew types."),
         .isInUse =
             [this] {
                 const Scenario& scenario = this->scenario();
                 return std::ranges::any_of(scenario.sites, [](const Site& site) { return !site.kind.empty(); }) ||
                        std::ranges::any_of(scenario.crews, [](const Crew& crew) {
                            return crew.can || crew.workRate != 1 || crew.driveRate != 1;
                        });
             }},
        {.title = tr("Hours"),
         .value = [this](int crew) { return HoursText::of(WorkingHours::of(scenario(), crew)); },
         .set =
             [this](int crew, const QVariant& text) {
                 if (const auto hours = HoursText::parse(text.toString()))
                     editScenario(tr("Set the working hours"),
                                  [&](Scenario& scenario) { hours->applyTo(scenario, crew, computerClock()); });
             },
         .isInUse =
             [this] {
                 return std::ranges::any_of(scenario().crews, [](const Crew& crew) { return crew.shift.has_value(); });
             },
         .refusal = HoursForm::refusal},
    };
}

} // namespace roadmend
