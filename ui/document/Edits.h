#pragma once

#include "core/scenario/CrewEdits.h"
#include "core/scenario/PlaceEdits.h"
#include "core/scenario/SiteEdits.h"
#include "core/scenario/WorkingHours.h"
#include "ui/document/Document.h"

#include <QCoreApplication>

namespace roadmend {

/// The edits that the map and the panels share. Each makes a rule of core/scenario one undo step.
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
    void setKind(const std::string& kind);
    void setNote(const QString& note);
    /// Changes each selected site.
    void changeSelected(const QString& undoText, const std::function<void(Site&)>& change);

    void drawZone(const Zone& zone);
    void reshape(const Zone& zone, const QString& mergeKey = {});
    void deleteZone(int id);
    /// Removes the selected zone, sites or place.
    void deleteSelection();

    int addBase(Point at);
    void moveBase(Point at, const std::vector<int>& crews);
    void nameBase(const std::vector<int>& crews, const QString& name);
    /// For the base of this crew.
    void setCrewCount(int crew, int count);
    void removeCrews(const std::vector<int>& crews);

    /// With `none`, it adds the place.
    void setPlace(int index, const Place& place);
    void removePlaces(const std::vector<int>& places);
    void setPartPeople(PartId id, Point at, const QString& name, double people);

    void setUsualHours(const WorkingHours& hours);
    void setStart(const EventClock& clock);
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
