#pragma once

#include "core/scenario/Scenario.h"

#include <QWidget>

class QDateTimeEdit;

namespace roadmend {

/// A date and time as a wall clock shows it. Qt takes it for UTC, and so knows no summer time of its own.
void editWallTime(QDateTimeEdit& edit);

/// Edits a moment of the event, counted from its start: as a date and time, or where it has no start as a duration.
class EventTimeEdit : public QWidget {
    Q_OBJECT

public:
    EventTimeEdit(const Scenario& scenario, Millis time, Millis earliest, Millis latest);

    Millis time() const { return m_time; }

signals:
    void timeChanged(roadmend::Millis time);

private:
    Millis m_time;
};

} // namespace roadmend
