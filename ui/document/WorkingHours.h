#pragma once

#include "core/scenario/Scenario.h"

#include <QCoreApplication>
#include <QDateTime>

namespace roadmend {

/// A crew's hours on the wall clock. A scenario's shifts count from its start instead.
struct WorkingHours {
    Q_DECLARE_TR_FUNCTIONS(roadmend::WorkingHours)
public:
    /// Since midnight.
    Millis begin = 0;
    Millis length = oneDay;

    bool operator==(const WorkingHours&) const = default;

    static WorkingHours of(const Scenario& scenario, int crew);
    /// Those that most crews have.
    static WorkingHours usual(const Scenario& scenario);
    /// Reads "06:00 to 18:00", "6-18", "22.30–6" and "round the clock".
    static std::optional<WorkingHours> parse(const QString& text);
    QString text() const;
    /// A scenario with no start gets one, at the next beginning of these hours.
    void applyTo(Scenario& scenario, int crew) const;

    /// As the wall clock shows it; invalid with no start.
    static QDateTime startOf(const Scenario& scenario);
    /// The crews keep their hours on the wall clock. An invalid time removes the start.
    static void setStart(Scenario& scenario, const QDateTime& wall);
};

} // namespace roadmend
