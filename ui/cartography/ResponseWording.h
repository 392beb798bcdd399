#pragma once

#include "core/response/Confidence.h"
#include "core/response/EventLog.h"
#include "core/response/Replanning.h"

#include <QCoreApplication>
#include <QStringList>

namespace roadmend {

class SiteNames;

/// The words for updates and changes of plan, shared by the window, the pages and the command line.
class ResponseWording {
    Q_DECLARE_TR_FUNCTIONS(roadmend::ResponseWording)

public:
    /// "Everyone by Wed 14:20, 1 h 21 min later than ordered." Empty when nobody is left to reconnect.
    static QString slip(const CheckedPlan& ordered, const CheckedPlan& plan);
    /// Who waits longer, and who is newly cut off.
    static QStringList waits(const CheckedPlan& ordered, const CheckedPlan& plan);
    /// For each crew of the plan, its changes as sentences.
    static std::vector<QStringList> changes(const CheckedPlan& ordered, const CheckedPlan& plan);
    /// The same as one line for each crew that has any.
    static QStringList changeLines(const CheckedPlan& ordered, const CheckedPlan& plan);
    /// Deadlines that ran out before time 0, which the scenario now shows only as "first".
    static QStringList overdue(const EventLog& log, const Partition& partition);
    /// "Revision 2, issued Wed 10:00".
    static QString stamp(const Scenario& scenario, const OrderIssue& issue);

    /// When the last are likely to be reconnected, and in 4 cases of 5. May be empty.
    static QString confidence(const Scenario& scenario, const Confidence& confidence);
    static QString inspections(const Confidence& confidence, const SiteNames& names, int atMost);

    static QString state(SiteReport::State state);
    static QString correction(const Correction& correction, const Scenario& scenario, const SiteNames& names);
    /// What an update found: sites that opened, what was not as planned, and the sites that are new in `after`.
    static QStringList news(const Update& update, const Partition& after, int mostNamed);
    /// What the crew is doing at time 0, and what comes next.
    static QString activity(const CheckedPlan& plan, int crew, const SiteNames& names);

private:
    static QString shortList(const QStringList& items, int atMost);
};

} // namespace roadmend
