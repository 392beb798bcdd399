#include "ui/panels/tables/CrewTable.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Catalogues.h"
#include "ui/document/Edits.h"
#include "ui/panels/steps/HoursForm.h"

#include <QColorDialog>

namespace roadmend {

CrewTable::CrewTable(Document& document)
    : RecordTable(tr("Crews"), tr("There is no crew yet. Place a base on the map.")), m_document(document)
{
    setRecords([this] { return static_cast<int>(m_document.scenario().crews.size()); }, columns());
    setSelectionMode(SingleSelection);
    setRemoval(tr("Remove the crew"), [this](const std::vector<int>& crews) { Edits(m_document).removeCrews(crews); });
    const auto follow = [this] {
        refresh();
        selectRecords({m_document.focusCrew()});
    };
    connect(&document, &Document::scenarioChanged, this, follow);
    connect(&document, &Document::focusCrewChanged, this, follow);
    connect(this, &RecordTable::recordsSelected, this,
            [this](const std::vector<int>& crews) { m_document.setFocusCrew(crews.empty() ? none : crews.front()); });
    connect(this, &RecordTable::recordActivated, this, [this](int crew, int column) {
        constexpr int colourColumn = 1;
        if (column == colourColumn)
            chooseColour(crew);
        else
            emit m_document.showOnMap(boundsOf({&m_document.scenario().crews[crew].base, 1}));
    });
}

void CrewTable::chooseColour(int crew)
{
    const QColor colour =
        QColorDialog::getColor(styleFor(*this).crewColour(m_document.scenario(), crew), this, tr("Crew colour"));
    if (colour.isValid() && crew < std::ssize(m_document.scenario().crews))
        m_document.edit(tr("Colour a crew"),
                        [&](Scenario& scenario) { scenario.crews[crew].colour = colour.name().toStdString(); });
}

QString CrewTable::baseName(int crew) const
{
    const Scenario& scenario = m_document.scenario();
    const auto away = [&](const Place& place) { return distance(place.at, scenario.crews[crew].base); };
    const auto nearest = std::ranges::min_element(scenario.places, {}, away);
    constexpr double nearMetres = 5000;
    if (nearest != scenario.places.end() && away(*nearest) < nearMetres)
        return QString::fromStdString(nearest->name);
    const Spot spot = m_document.partition()->cut().spotOf(m_document.partition()->baseNode(crew));
    if (spot.node == none)
        return Wording::roadName(m_document.network(), spot.link);
    const auto arcs = m_document.network().arcs(spot.node);
    return arcs.empty() ? QString() : Wording::roadName(m_document.network(), arcs.front().link);
}

QString CrewTable::typeName(int crew) const
{
    const Crew& own = m_document.scenario().crews[crew];
    if (!own.type.empty())
        return QString::fromStdString(own.type);
    return own.can || own.workRate != 1 || own.driveRate != 1
               ? tr("As in the file")
               : QString::fromStdString(standardCrewTypes().front().name);
}

std::vector<Column> CrewTable::columns()
{
    return {
        {.title = tr("Name"),
         .value = [this](int crew) { return Wording::crewName(m_document.scenario(), crew); },
         .set =
             [this](int crew, const QVariant& name) {
                 m_document.edit(tr("Name a crew"), [&](Scenario& scenario) {
                     scenario.crews[crew].name = name.toString().trimmed().toStdString();
                 });
             }},
        {.title = tr("Colour"),
         .value =
             [this](int crew) {
                 return m_document.scenario().crews[crew].colour.empty() ? tr("Automatic") : tr("Chosen");
             },
         .swatch = [this](int crew) { return styleFor(*this).crewColour(m_document.scenario(), crew); },
         .toolTip = tr("Double-click to choose.")},
        {.title = tr("Base"),
         .value = [this](int crew) { return baseName(crew); },
         .toolTip = tr("To give a crew its own base, select it here and click with the Base tool.")},
        {.title = tr("Available after"),
         .kind = Column::Kind::Duration,
         .value = [this](int crew) { return static_cast<double>(m_document.scenario().crews[crew].availableFrom); },
         .set =
             [this](int crew, const QVariant& time) {
                 m_document.edit(tr("Set when a crew is available"),
                                 [&](Scenario& scenario) { scenario.crews[crew].availableFrom = time.toLongLong(); });
             }},
        {.title = tr("Type"),
         .kind = Column::Kind::Choice,
         .value =
             [this](int crew) {
                 const std::vector<CrewType> types = userCrewTypes();
                 const auto isOwn = [own = m_document.scenario().crews[crew]](const CrewType& type) {
                     Crew typed = own;
                     type.applyTo(typed);
                     return typed == own;
                 };
                 const auto found = std::ranges::find_if(types, isOwn);
                 return found == types.end() ? none : static_cast<int>(found - types.begin());
             },
         .set =
             [this](int crew, const QVariant& choice) {
                 if (const std::vector<CrewType> types = userCrewTypes();
                     choice.toInt() >= 0 && choice.toInt() < std::ssize(types))
                     m_document.edit(tr("Set a crew's type"),
                                     [&](Scenario& scenario) { types[choice.toInt()].applyTo(scenario.crews[crew]); });
             },
         .text = [this](int crew) { return typeName(crew); },
         .choices =
             [] {
                 QStringList names;
                 for (const CrewType& type : userCrewTypes())
                     names << QString::fromStdString(type.name);
                 return names;
             },
         .toolTip = tr("What the crew can repair, and how fast. The list is under Edit, Kinds and crew types."),
         .isInUse =
             [this] {
                 const Scenario& scenario = m_document.scenario();
                 return std::ranges::any_of(scenario.sites, [](const Site& site) { return !site.kind.empty(); }) ||
                        std::ranges::any_of(scenario.crews, [](const Crew& crew) {
                            return crew.can || crew.workRate != 1 || crew.driveRate != 1;
                        });
             }},
        {.title = tr("Hours"),
         .value = [this](int crew) { return WorkingHours::of(m_document.scenario(), crew).text(); },
         .set =
             [this](int crew, const QVariant& text) {
                 if (const auto hours = HoursForm::read(m_document, text.toString()))
                     m_document.edit(tr("Set the working hours"),
                                     [&](Scenario& scenario) { hours->applyTo(scenario, crew); });
             },
         .isInUse =
             [this] {
                 return std::ranges::any_of(m_document.scenario().crews,
                                            [](const Crew& crew) { return crew.shift.has_value(); });
             }},
    };
}

} // namespace roadmend
