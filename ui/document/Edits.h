#pragma once

#include "core/scenario/SiteCatalogue.h"
#include "ui/document/Document.h"
#include "ui/document/WorkingHours.h"

#include <QCoreApplication>

namespace roadmend {

enum class Priority { Usual, First, Deadline };

/// The edits that the map and the panels share. Each is one undo step.
class Edits {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Edits)

public:
    explicit Edits(Document& document) : m_document(document) {}

    /// The new sites are selected, so that their kind or repair time can be set next.
    void closeStretches(const std::vector<LinkStretch>& stretches);
    void resize(int site, double from, double to);
    /// Stretches each selected site over its link.
    void closeWholeLinks();
    void reopen(const std::vector<int>& sites);
    /// These two also reach the selected zone, and become the default for new sites.
    void setRepairTime(Millis time);
    void setAccess(Access access);
    /// The catalogue then gives the time and the access, except those that the planner gave the site.
    void setKind(const std::string& kind);
    // The same for one site, as the tables need it.
    static void giveKind(Site& site, const std::string& kind, const SiteCatalogue& catalogue);
    static void giveAccess(Site& site, Access access);
    /// The time of the repair or, for a site that clears by itself, the time until it does.
    static void giveTime(Site& site, Millis time);
    void setNote(const QString& note);
    /// Changes each selected site.
    void changeSelected(const QString& undoText, const std::function<void(Site&)>& change);

    void drawZone(Zone zone);
    void reshape(const Zone& zone, const QString& mergeKey = {});
    void deleteZone(int id);
    /// Removes the selected zone, sites or place.
    void deleteSelection();

    /// The nearest junction or, where a site lies between, the nearest point of the road.
    static Point basePointNear(const Partition& partition, Point at);
    /// The crews of each base, in the order of their first crews.
    static std::vector<std::vector<int>> crewsByBase(const Partition& partition);
    /// Adds a base with one crew at basePointNear(), unless one is there. Returns its first crew, or `none`.
    int addBase(Point at);
    /// Moves these crews' base to basePointNear().
    void moveBase(Point at, const std::vector<int>& crews);
    /// With no name, the base is named for the place there again.
    void nameBase(const std::vector<int>& crews, const QString& name);
    /// For the base of this crew. At least its first crew stays.
    void setCrewCount(int crew, int count);
    void removeCrews(std::vector<int> crews);

    /// With `none`, it adds the place.
    void setPlace(int index, const Place& place);
    static Priority priorityOf(const Place& place);
    static void givePriority(Place& place, Priority priority);
    void removePlaces(std::vector<int> places);
    /// Scales the part's places to this total and names its main place; a part with none gets one at `at`.
    void setPartPeople(PartId id, Point at, const QString& name, double people);

    /// For the crews that have the usual hours. The others keep their own.
    void setUsualHours(const WorkingHours& hours);
    void setStart(const QDateTime& wall);
    void addGateway(Point at);
    void removeGateway(int gateway);

    void keepPlan();

private:
    Site nextSite() const;
    void selectWithin(const std::vector<LinkStretch>& stretches);
    void changeSelection(const QString& undoText, const QString& field, const std::function<void(Site&)>& changeSite,
                         bool isDefault);

    Document& m_document;
};

} // namespace roadmend
