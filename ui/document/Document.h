#pragma once

#include "core/event/History.h"
#include "core/exporting/SiteNames.h"
#include "core/response/Confidence.h"
#include "core/response/OrderChanges.h"
#include "core/response/Response.h"
#include "core/storage/SharedFile.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace roadmend {

enum class Severity { Information, Success, Warning, Error };

/// What the next sites are given.
struct DamageDefaults {
    Site site{.repairTime = 2 * oneHour, .access = Access::Impassable, .timeIsAssumed = true, .accessIsAssumed = true};
    double corridorWidthMetres = 400;
};

/// The open scenario file with its undo history, the plan that is shown, and what is selected. GUI thread only.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    bool hasRoads() const { return m_partition != nullptr; }
    /// The planner's own work, whatever is being viewed. It lacks the plan and the map's view.
    const ScenarioFile& scenarioFile() const { return m_scenarioFile; }
    /// The same with both, as it is saved.
    ScenarioFile fileToSave() const;
    const Scenario& scenario() const { return m_viewed ? partition()->scenario() : m_scenarioFile.scenario; }
    /// Null without roads.
    const std::shared_ptr<const Partition>& partition() const
    {
        return m_viewed ? m_viewed->plan->partition : m_partition;
    }
    const RoadNetwork& network() const { return *m_scenarioFile.roads.network; }
    const SiteNames& siteNames() const;
    /// Where Save writes; empty until the scenario has a file of its own.
    const QString& path() const { return m_path; }
    /// The file at path(); null while that is empty.
    SharedFile* sharedFile() const { return m_file.get(); }
    QUndoStack& undoStack() { return m_undoStack; }
    bool isModified() const { return !m_undoStack.isClean() || m_plan != m_savedPlan; }

    /// Replaces everything, the history included, and locks the file unless a colleague has it.
    void open(ScenarioFile scenarioFile, const QString& path, FileStamp read = {});
    /// For a scenario begun from bare roads: its first people also set the aim, and leave out the empty parts.
    void aimAtFirstPeople() { m_aimsAtFirstPeople = true; }
    /// Throws FileError, also when a colleague has that file open.
    void saveAs(const QString& path);

    /// Each of these is one undo step, or none if nothing changes. Successive steps with one `mergeKey` merge.
    void apply(const QString& undoText, Scenario edited, const QString& mergeKey = {});
    void edit(const QString& undoText, const std::function<void(Scenario&)>& change, const QString& mergeKey = {});
    void applyFile(const QString& undoText, ScenarioFile edited, const QString& mergeKey = {});
    /// Counts the steps that were ever made.
    qint64 editCount() const { return m_editCount; }
    /// Undoes the last step and forgets it, for one that turns out not to have been meant.
    void retractLastEdit();

    /// Null when there is no plan.
    const std::shared_ptr<const CheckedPlan>& plan() const { return m_viewed ? m_viewed->plan : m_plan; }
    /// False when the plan was made for a scenario that differs in more than names and colours.
    bool planIsCurrent() const { return plan() && plan()->partition == partition(); }
    /// A result for another scenario is shown as out of date, and one for other roads is dropped.
    void showPlan(std::shared_ptr<const CheckedPlan> plan);
    /// Makes the plan and its scenario the planner's own, as one undo step.
    void adoptPlan(const QString& undoText, std::shared_ptr<const CheckedPlan> plan);

    const EventLog& log() const { return m_scenarioFile.log; }
    /// What the log adds up to, without the edits since it was last added to.
    const EventState& state() const;
    /// What the latest orders promised; null with none.
    const Promise* promise() const;
    /// The planner's own scenario and log, to do a deed with.
    Response response() const { return {m_scenarioFile.roads.network, m_scenarioFile.scenario, log()}; }
    /// One undo step. The plan on show stays if it still holds, and otherwise gives way to what is left of the orders.
    void applyResponse(const QString& undoText, const Response& response);
    /// What happened before the time 0 of scenario().
    const History& history() const;
    /// Of the plan on show; null until it has been worked out.
    std::shared_ptr<const Confidence> confidence() const { return m_assessed == plan() ? m_confidence : nullptr; }
    void setConfidence(std::shared_ptr<const CheckedPlan> plan, Confidence confidence);

    /// While a kept plan is viewed, scenario(), partition() and plan() are its own, and the scenario cannot be edited.
    const std::optional<KeptPlan>& viewedPlan() const { return m_viewed; }
    bool isEditable() const { return hasRoads() && !m_viewed; }
    bool hasOwnCurrentPlan() const { return !m_viewed && planIsCurrent(); }
    void viewKeptPlan(int index);
    void stopViewing();
    void restoreViewedPlan();

    /// What the map shows; empty for all roads. It is saved, but changing it is no edit.
    const std::optional<Box>& mapArea() const { return m_mapArea; }
    void setMapArea(const std::optional<Box>& area) { m_mapArea = area; }

    /// Indices into Scenario::sites, in ascending order.
    const std::vector<int>& selectedSites() const { return m_selectedSites; }
    /// Null when none is selected.
    const Zone* selectedZone() const;
    int selectedPlace() const { return m_selectedPlace; }
    void selectSites(std::vector<int> sites);
    /// Selects its sites with it.
    void selectZone(int id);
    void selectPlace(int place);

    /// The one crew whose route is shown, or `none`.
    int focusCrew() const { return m_focusCrew; }
    void setFocusCrew(int crew);
    /// The time that the map shows, negative in the past; empty for the whole plan.
    std::optional<Millis> moment() const { return m_moment; }
    void setMoment(std::optional<Millis> moment);
    /// The past is shown without what was learned later.
    void setShowsAsKnown(bool asKnown);
    /// How things stood at moment(); null unless that is in the past.
    const std::shared_ptr<const Partition>& pastPartition() const;

    DamageDefaults& damageDefaults() { return m_damageDefaults; }

signals:
    /// Another scenario file was opened.
    void opened();
    void roadsChanged();
    void scenarioChanged();
    /// Another plan is shown, or it became current or out of date.
    void planChanged();
    /// The plan has given way to an earlier one, which a running search must not replace.
    void planSetAside();
    void keptPlansChanged();
    void logChanged();
    void confidenceChanged();
    void backgroundsChanged();
    /// The user has edited the kinds of damage or the types of crew.
    void cataloguesChanged();
    void selectionChanged();
    void focusCrewChanged();
    void momentChanged();
    void saved();
    /// A card asks for a report on the site with this id or, with `none`, on the crew.
    void reportWanted(int site, int crew);
    /// Anyone may emit these: plain text for the message bar, and a wish that the map show an area.
    void message(roadmend::Severity severity, const QString& text);
    void showOnMap(const roadmend::Box& area);

private:
    class Command;

    void exchangeFile(ScenarioFile& other, std::shared_ptr<const CheckedPlan>* otherPlan = nullptr);
    /// The step also puts this plan on show, or none.
    void applyWithPlan(const QString& undoText, ScenarioFile edited, std::shared_ptr<const CheckedPlan> plan);
    void setViewed(std::optional<KeptPlan> viewed);
    void rebindPlan();
    void select(std::vector<int> sites, int zone, int place);

    ScenarioFile m_scenarioFile;
    QString m_path;
    std::unique_ptr<SharedFile> m_file;
    std::shared_ptr<const Partition> m_partition;
    std::shared_ptr<const CheckedPlan> m_plan;
    std::shared_ptr<const CheckedPlan> m_savedPlan;
    std::optional<KeptPlan> m_viewed;
    std::optional<Box> m_mapArea;
    qint64 m_editCount = 0;
    bool m_retracting = false;
    bool m_aimsAtFirstPeople = false;
    std::vector<int> m_selectedSites;
    int m_selectedZone = none;
    int m_selectedPlace = none;
    int m_focusCrew = none;
    std::optional<Millis> m_moment;
    DamageDefaults m_damageDefaults;
    mutable std::shared_ptr<const Partition> m_named;
    mutable std::optional<SiteNames> m_siteNames;
    bool m_showsAsKnown = false;
    // Worked out when first asked for.
    mutable std::optional<History> m_history;
    mutable std::optional<EventState> m_state;
    mutable std::unique_ptr<Promise> m_promise;
    mutable std::shared_ptr<const Partition> m_past;
    std::shared_ptr<const CheckedPlan> m_assessed;
    std::shared_ptr<const Confidence> m_confidence;
    QUndoStack m_undoStack;
};

} // namespace roadmend
