#include "ui/document/Document.h"

#include "core/io/ProjectFile.h"

namespace roadmend {
namespace {

bool sameProject(const Project& a, const Project& b)
{
    return a.roads.network == b.roads.network && a.scenario == b.scenario && a.keptPlans == b.keptPlans &&
           a.backgrounds == b.backgrounds;
}

/// The scenario without what has no bearing on a plan.
Scenario essenceOf(Scenario scenario)
{
    scenario.title = scenario.dataCredit = scenario.startsAt = {};
    scenario.zones.clear();
    for (Crew& crew : scenario.crews)
        crew.name = crew.colour = {};
    for (Place& place : scenario.places)
        place.name = {};
    for (Blockage& blockage : scenario.blockages)
        blockage.zone = none;
    return scenario;
}

} // namespace

/// Holds the project as it is on the other side of the edit.
class Document::Command : public QUndoCommand {
public:
    Command(Document& document, const QString& text, Project other, QString mergeKey)
        : QUndoCommand(text), m_document(document), m_other(std::move(other)), m_mergeKey(std::move(mergeKey))
    {
    }

    void undo() override { m_document.exchangeProject(m_other); }
    void redo() override { m_document.exchangeProject(m_other); }
    int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* next) override
    {
        if (static_cast<const Command*>(next)->m_mergeKey != m_mergeKey)
            return false;
        setObsolete(sameProject(m_other, m_document.m_project));
        return true;
    }

private:
    Document& m_document;
    Project m_other;
    QString m_mergeKey;
};

Document::Document(QObject* parent) : QObject(parent)
{
    m_undoStack.setUndoLimit(300);
}

Document::~Document()
{
    m_undoStack.disconnect();
}

void Document::open(Project project, const QString& path)
{
    m_path = path;
    m_result.reset();
    m_selectedLinks.clear();
    m_selectedZone = m_selectedPlace = m_focusCrew = none;
    m_undoStack.clear();
    exchangeProject(project);
    emit opened();
}

void Document::saveAs(const QString& path)
{
    saveProject(m_project, path);
    m_path = path;
    m_undoStack.setClean();
    emit saved();
}

void Document::apply(const QString& undoText, Scenario edited, const QString& mergeKey)
{
    applyProject(
        undoText,
        {m_project.roads, std::move(edited), m_project.keptPlans, m_project.backgrounds, m_project.unknownKeys},
        mergeKey);
}

void Document::edit(const QString& undoText, const std::function<void(Scenario&)>& change, const QString& mergeKey)
{
    Scenario edited = scenario();
    change(edited);
    apply(undoText, std::move(edited), mergeKey);
}

void Document::applyProject(const QString& undoText, Project edited, const QString& mergeKey)
{
    if (!sameProject(edited, m_project))
        m_undoStack.push(new Command(*this, undoText, std::move(edited), mergeKey));
}

void Document::exchangeProject(Project& other)
{
    std::swap(m_project, other);
    const bool newRoads = m_project.roads.network != other.roads.network;
    const bool newScenario = newRoads || m_project.scenario != other.scenario;
    // All state is made consistent before any signal goes out.
    if (newScenario) {
        m_situation = m_project.roads.network
                          ? std::make_shared<const Situation>(m_project.roads.network, scenario(), m_situation.get())
                          : nullptr;
        std::erase_if(m_selectedLinks, [&](LinkId link) { return newRoads || !scenario().blockageOn(link); });
        if (scenario().places.size() != other.scenario.places.size())
            m_selectedPlace = none;
        if (scenario().crews.size() != other.scenario.crews.size())
            m_focusCrew = none;
        rebindResult();
    }
    if (newRoads)
        emit roadsChanged();
    if (newScenario) {
        emit scenarioChanged();
        emit resultChanged();
        emit selectionChanged();
    }
    if (m_project.keptPlans != other.keptPlans)
        emit keptPlansChanged();
    if (newRoads || m_project.backgrounds != other.backgrounds)
        emit backgroundsChanged();
}

void Document::rebindResult()
{
    if (m_result && m_result->situation->sharedNetwork() != m_project.roads.network)
        m_result.reset();
    if (m_result && !resultIsCurrent() &&
        m_result->situation->scenario().blockages.size() == scenario().blockages.size() &&
        essenceOf(m_result->situation->scenario()) == essenceOf(scenario()))
        m_result = std::make_shared<const Result>(Result{m_situation, m_result->plan, m_result->outcome});
    if (!resultIsCurrent())
        m_moment.reset();
}

void Document::showResult(std::shared_ptr<const Result> result)
{
    m_result = std::move(result);
    m_moment.reset();
    rebindResult();
    emit resultChanged();
}

void Document::adoptResult(const QString& undoText, const std::shared_ptr<const Result>& result)
{
    if (result->situation->sharedNetwork() != m_project.roads.network)
        return;
    showResult(result);
    if (!resultIsCurrent())
        apply(undoText, result->situation->scenario());
}

const Zone* Document::selectedZone() const
{
    const auto found = std::ranges::find(scenario().zones, m_selectedZone, &Zone::id);
    return found == scenario().zones.end() ? nullptr : &*found;
}

void Document::select(std::vector<LinkId> links, int zone, int place)
{
    std::erase_if(links, [this](LinkId link) { return !scenario().blockageOn(link); });
    std::ranges::sort(links);
    links.erase(std::ranges::unique(links).begin(), links.end());
    if (links == m_selectedLinks && zone == m_selectedZone && place == m_selectedPlace)
        return;
    m_selectedLinks = std::move(links);
    m_selectedZone = zone;
    m_selectedPlace = place;
    emit selectionChanged();
}

void Document::selectLinks(std::vector<LinkId> links)
{
    select(std::move(links), none, none);
}

void Document::selectZone(int id)
{
    std::vector<LinkId> links;
    for (const Blockage& blockage : scenario().blockages)
        if (blockage.zone == id)
            links.push_back(blockage.link);
    select(std::move(links), id, none);
}

void Document::selectPlace(int place)
{
    select({}, none, place);
}

void Document::setFocusCrew(int crew)
{
    if (crew >= std::ssize(scenario().crews))
        crew = none;
    if (std::exchange(m_focusCrew, crew) != crew)
        emit focusCrewChanged();
}

void Document::setMoment(std::optional<Millis> moment)
{
    if (!resultIsCurrent())
        moment.reset();
    if (std::exchange(m_moment, moment) != moment)
        emit momentChanged();
}

} // namespace roadmend
