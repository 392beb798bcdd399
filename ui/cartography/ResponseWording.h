#pragma once

#include "core/response/Confidence.h"
#include "core/response/OrderChanges.h"
#include "core/response/Response.h"

#include <QCoreApplication>
#include <QStringList>

namespace roadmend {

class SiteNames;

/// The words for updates and changes of plan, shared by the window, the pages and the command line.
class ResponseWording {
    Q_DECLARE_TR_FUNCTIONS(roadmend::ResponseWording)

public:
    /// "Everyone by Wed 14:20, 1 h 21 min later than ordered." Empty when nobody is left to reconnect.
    static QString slip(const Promise& ordered, const CheckedPlan& plan);
    /// Who waits longer, and who is newly cut off.
    static QStringList waits(const Promise& ordered, const CheckedPlan& plan);
    /// For each crew of the plan, its changes as sentences.
    static std::vector<QStringList> changes(const Orders& ordered, const CheckedPlan& plan);
    /// The same as one line for each crew that has any.
    static QStringList changeLines(const Orders& ordered, const CheckedPlan& plan);
    /// Deadlines that ran out before time 0, which the scenario now shows only as "first".
    static QStringList overdue(const EventState& state, const Partition& partition);
    /// "Revision 2, issued Wed 10:00".
    static QString stamp(const Scenario& scenario, const CrewOrders& orders);
    /// Names the crews whose papers run out, and says when. May be empty.
    static QString runningOut(const Scenario& scenario, std::span<const PaperNeed> needs);
    /// How many openings nobody has confirmed. May be empty.
    static QString unconfirmed(const EventState& state);
    /// The work done on a closed site, and how that is known. May be empty.
    static QString progress(const SiteState& state);

    /// When the last are likely to be reconnected, and in 4 cases of 5. May be empty.
    static QString confidence(const Scenario& scenario, const Confidence& confidence);
    static QString inspections(const Confidence& confidence, const SiteNames& names, int atMost);

    /// In the order of SiteReport::State.
    static QStringList states();
    static QString state(SiteReport::State state) { return states()[static_cast<int>(state)]; }
    static QStringList crewNames(const Scenario& scenario);
    static QString correction(const Correction& correction, const EventState& state, const SiteNames& names);
    /// Why what was entered cannot stand, and what to do.
    static QString refusal(const BrokenLog& broken);
    /// What the crew is doing at time 0, and what comes next.
    static QString activity(const CheckedPlan& plan, int crew, const SiteNames& names);

    static QString shortList(const QStringList& items, int atMost);
};

} // namespace roadmend
