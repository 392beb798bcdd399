#include "ui/document/Document.h"

#include "core/event/Differences.h"
#include "core/scenario/PlaceEdits.h"

#include <QScopedValueRollback>

namespace roadmend {
namespace {

bool sameContent(const ScenarioFile& a, const ScenarioFile& b)
{
    return a.roads.network == b.roads.network && a.scenario == b.scenario && a.keptPlans == b.keptPlans &&
           a.stalePlans == b.stalePlans && a.backgrounds == b.backgrounds && a.log == b.log;
}

void tidySelection(std::vector<int>& sites)
{
    std::erase(sites, none);
    std::ranges::sort(sites);
    sites.erase(std::ranges::unique(sites).begin(), sites.end());
}

} // namespace

/// Holds the scenario file as it is on the other side of the edit.
class Document::Command : public QUndoCommand {
public:
    Command(Document& document, const QString& text, ScenarioFile other, QString mergeKey)
        : QUndoCommand(text), m_document(document), m_other(std::move(other)), m_mergeKey(std::move(mergeKey))
    {
    }

    /// The edit also exchanges the plan, for this one.
    void bringPlan(std::shared_ptr<const CheckedPlan> plan) { m_otherPlan = std::move(plan); }

    void undo() override
    {
        redo();
        setObsolete(m_document.m_retracting);
    }

    void redo() override { m_document.exchangeFile(m_other, m_otherPlan ? &*m_otherPlan : nullptr); }
    int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* next) override
    {
        if (static_cast<const Command*>(next)->m_mergeKey != m_mergeKey)
            return false;
        setObsolete(sameContent(m_other, m_document.m_scenarioFile));
        return true;
    }

private:
    Document& m_document;
    ScenarioFile m_other;
    std::optional<std::shared_ptr<const CheckedPlan>> m_otherPlan;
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

void Document::open(ScenarioFile scenarioFile, const QString& path, FileStamp read)
{
    stopViewing();
    m_aimsAtFirstPeople = false;
    m_path = path;
    // The old lock goes first, as it may be on the same file.
    m_file.reset();
    m_file = path.isEmpty() ? nullptr : std::make_unique<SharedFile>(path, read);
    std::shared_ptr<const CheckedPlan> plan = std::exchange(scenarioFile.plan, nullptr);
    const std::optional<Box> view = std::exchange(scenarioFile.view, std::nullopt);
    m_plan.reset();
    m_savedPlan.reset();
    m_selectedSites.clear();
    m_selectedZone = m_selectedPlace = m_focusCrew = none;
    m_undoStack.clear();
    m_savedPlan = plan;
    identify(scenarioFile.scenario, scenarioFile.log);
    exchangeFile(scenarioFile, &plan);
    m_mapArea = view;
    emit opened();
}

ScenarioFile Document::fileToSave() const
{
    ScenarioFile whole = m_scenarioFile;
    whole.plan = m_plan;
    whole.view = m_mapArea;
    return whole;
}

void Document::saveAs(const QString& path)
{
    auto other = m_file && m_file->isAt(path) ? nullptr : std::make_unique<SharedFile>(path);
    (other ? other : m_file)->save(fileToSave());
    if (other)
        m_file = std::move(other);
    m_savedPlan = m_plan;
    m_path = path;
    m_undoStack.setClean();
    emit saved();
}

void Document::apply(const QString& undoText, Scenario edited, const QString& mergeKey)
{
    if (m_viewed) {
        if (edited == scenario())
            return;
        emit message(Severity::Information,
                     tr("A kept plan cannot be changed. Restore it, or go back to your scenario."));
        // The control that was used shows the old value again.
        emit scenarioChanged();
        return;
    }
    const ReconnectTo before = edited.goal.reconnectTo;
    if (m_aimsAtFirstPeople && roadmend::aimAtFirstPeople(edited, *m_partition)) {
        if (edited.goal.reconnectTo != before)
            emit message(Severity::Information, tr("The only people known are cut off, so the plan reconnects them to "
                                                   "a base, not to the most populous part."));
        emit message(Severity::Information, tr("The plan now aims at people, and skips parts where nobody lives. Both "
                                               "choices are above the Plan button."));
    }
    ScenarioFile scenarioFile = m_scenarioFile;
    scenarioFile.scenario = std::move(edited);
    applyFile(undoText, std::move(scenarioFile), mergeKey);
}

void Document::edit(const QString& undoText, const std::function<void(Scenario&)>& change, const QString& mergeKey)
{
    Scenario edited = scenario();
    change(edited);
    apply(undoText, std::move(edited), mergeKey);
}

void Document::applyFile(const QString& undoText, ScenarioFile edited, const QString& mergeKey)
{
    identify(edited.scenario, edited.log);
    if (sameContent(edited, m_scenarioFile))
        return;
    const bool newRoads = edited.roads.network != m_scenarioFile.roads.network;
    auto* command = new Command(*this, undoText, std::move(edited), mergeKey);
    if (newRoads)
        command->bringPlan(nullptr);
    ++m_editCount;
    m_undoStack.push(command);
}

void Document::retractLastEdit()
{
    const QScopedValueRollback retracting(m_retracting, true);
    m_undoStack.undo();
}

void Document::exchangeFile(ScenarioFile& other, std::shared_ptr<const CheckedPlan>* otherPlan)
{
    if (m_viewed &&
        (otherPlan || m_scenarioFile.scenario != other.scenario || m_scenarioFile.keptPlans != other.keptPlans))
        stopViewing();
    std::swap(m_scenarioFile, other);
    const bool newLog = m_scenarioFile.log != other.log;
    if (newLog || m_scenarioFile.scenario.past != other.scenario.past)
        m_history.reset();
    if (newLog) {
        m_state.reset();
        m_promise.reset();
        m_moment.reset();
    }
    m_past.reset();
    if (otherPlan) {
        std::swap(m_plan, *otherPlan);
        m_moment.reset();
    }
    const bool newRoads = m_scenarioFile.roads.network != other.roads.network;
    const bool newScenario = newRoads || m_scenarioFile.scenario != other.scenario;
    // All state is made consistent before any signal goes out.
    if (newScenario) {
        m_partition = m_scenarioFile.roads.network ? std::make_shared<const Partition>(m_scenarioFile.roads.network,
                                                                                       scenario(), m_partition.get())
                                                   : nullptr;
        for (int& site : m_selectedSites)
            site = newRoads ? none : indexOfId(scenario().sites, other.scenario.sites[site].id);
        tidySelection(m_selectedSites);
        if (scenario().places.size() != other.scenario.places.size())
            m_selectedPlace = none;
        if (scenario().crews.size() != other.scenario.crews.size())
            m_focusCrew = none;
    }
    if (newScenario || otherPlan)
        rebindPlan();
    if (otherPlan)
        emit planSetAside();
    if (newRoads)
        emit roadsChanged();
    if (newScenario) {
        emit scenarioChanged();
        emit planChanged();
        emit selectionChanged();
    } else if (otherPlan) {
        emit planChanged();
    }
    if (m_scenarioFile.keptPlans != other.keptPlans || m_scenarioFile.stalePlans != other.stalePlans)
        emit keptPlansChanged();
    if (newLog)
        emit logChanged();
    if (newRoads || m_scenarioFile.backgrounds != other.backgrounds)
        emit backgroundsChanged();
}

void Document::rebindPlan()
{
    if (m_plan && m_plan->partition->sharedNetwork() != m_scenarioFile.roads.network)
        m_plan.reset();
    const Scenario& own = m_scenarioFile.scenario;
    if (m_plan && m_plan->partition != m_partition && havePlansInCommon(m_plan->partition->scenario(), own)) {
        const bool isSaved = m_plan == m_savedPlan;
        m_plan = std::make_shared<const CheckedPlan>(checkPlan(*m_plan, m_partition));
        if (isSaved)
            m_savedPlan = m_plan;
    }
    if (!planIsCurrent())
        m_moment.reset();
}

void Document::showPlan(std::shared_ptr<const CheckedPlan> plan)
{
    m_plan = std::move(plan);
    m_moment.reset();
    rebindPlan();
    emit planChanged();
}

void Document::adoptPlan(const QString& undoText, std::shared_ptr<const CheckedPlan> plan)
{
    if (plan->partition->sharedNetwork() != m_scenarioFile.roads.network)
        return;
    if (plan->partition->scenario().past.elapsed != m_scenarioFile.scenario.past.elapsed) {
        emit message(Severity::Warning, tr("This plan was made for another time than the last update, so it cannot "
                                           "become yours. You can still view it."));
        return;
    }
    ScenarioFile edited = m_scenarioFile;
    edited.scenario = adopted(m_scenarioFile.scenario, plan->partition->scenario());
    applyWithPlan(undoText, std::move(edited), std::move(plan));
}

void Document::applyResponse(const QString& undoText, const Response& response)
{
    ScenarioFile edited = m_scenarioFile;
    edited.scenario = response.scenario();
    edited.log = response.log();
    if (hasOwnCurrentPlan() && havePlansInCommon(scenario(), edited.scenario))
        return applyFile(undoText, std::move(edited));
    std::optional<CheckedPlan> rest = response.planInHand();
    applyWithPlan(undoText, std::move(edited), rest ? std::make_shared<const CheckedPlan>(std::move(*rest)) : nullptr);
}

void Document::applyWithPlan(const QString& undoText, ScenarioFile edited, std::shared_ptr<const CheckedPlan> plan)
{
    auto* command = new Command(*this, undoText, std::move(edited), {});
    command->bringPlan(std::move(plan));
    ++m_editCount;
    m_undoStack.push(command);
}

void Document::setViewed(std::optional<KeptPlan> viewed)
{
    m_viewed = std::move(viewed);
    m_history.reset();
    m_selectedSites.clear();
    m_selectedZone = m_selectedPlace = m_focusCrew = none;
    m_moment.reset();
    emit scenarioChanged();
    emit planChanged();
    emit selectionChanged();
}

void Document::viewKeptPlan(int index)
{
    emit planSetAside();
    setViewed(m_scenarioFile.keptPlans[index]);
}

void Document::stopViewing()
{
    if (m_viewed)
        setViewed(std::nullopt);
}

void Document::restoreViewedPlan()
{
    if (m_viewed)
        adoptPlan(tr("Restore a kept plan"), m_viewed->plan);
}

const History& Document::history() const
{
    if (!m_history)
        m_history = historyOf(log(), scenario());
    return *m_history;
}

const EventState& Document::state() const
{
    if (!m_state)
        m_state = stateAt(log());
    return *m_state;
}

const Promise* Document::promise() const
{
    if (const int orders = m_promise ? none : log().ordersBefore(never); orders != none)
        m_promise = std::make_unique<Promise>(log(), orders, m_scenarioFile.roads.network, startOf(scenario()));
    return m_promise.get();
}

const std::shared_ptr<const Partition>& Document::pastPartition() const
{
    if (m_moment.value_or(0) >= 0) {
        m_past.reset();
    } else if (const Millis time = scenario().past.elapsed + *m_moment;
               !m_past || m_past->scenario().past.elapsed != time) {
        const EventState then = stateAt(m_showsAsKnown ? log().knownAt(time) : log(), time);
        m_past = std::make_shared<const Partition>(m_scenarioFile.roads.network,
                                                   then.scenarioAt(time, network(), startOf(scenario())),
                                                   m_past ? m_past.get() : m_partition.get());
    }
    return m_past;
}

void Document::setShowsAsKnown(bool asKnown)
{
    m_showsAsKnown = asKnown;
    m_past.reset();
    emit momentChanged();
}

void Document::setConfidence(std::shared_ptr<const CheckedPlan> plan, Confidence confidence)
{
    m_assessed = std::move(plan);
    m_confidence = std::make_shared<const Confidence>(std::move(confidence));
    emit confidenceChanged();
}

const SiteNames& Document::siteNames() const
{
    if (m_named != partition()) {
        m_named = partition();
        m_siteNames.emplace(*m_named);
    }
    return m_siteNames.value();
}

const Zone* Document::selectedZone() const
{
    const auto found = std::ranges::find(scenario().zones, m_selectedZone, &Zone::id);
    return found == scenario().zones.end() ? nullptr : &*found;
}

void Document::select(std::vector<int> sites, int zone, int place)
{
    tidySelection(sites);
    if (sites == m_selectedSites && zone == m_selectedZone && place == m_selectedPlace)
        return;
    m_selectedSites = std::move(sites);
    m_selectedZone = zone;
    m_selectedPlace = place;
    emit selectionChanged();
}

void Document::selectSites(std::vector<int> sites)
{
    select(std::move(sites), none, none);
}

void Document::selectZone(int id)
{
    std::vector<int> sites;
    for (int site = 0; site < std::ssize(scenario().sites); ++site)
        if (scenario().sites[site].zone == id)
            sites.push_back(site);
    select(std::move(sites), id, none);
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
    if (!planIsCurrent() && moment >= 0)
        moment.reset();
    if (std::exchange(m_moment, moment) != moment)
        emit momentChanged();
}

} // namespace roadmend
