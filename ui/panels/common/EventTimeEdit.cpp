#include "ui/panels/common/EventTimeEdit.h"

#include "core/event/EventState.h"
#include "core/importing/ClockText.h"
#include "ui/panels/common/DurationEdit.h"

#include <QBoxLayout>
#include <QDateTimeEdit>
#include <QTimeZone>

namespace roadmend {

void editWallTime(QDateTimeEdit& edit)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
    edit.setTimeZone(QTimeZone::utc());
#else
    edit.setTimeSpec(Qt::UTC);
#endif
    edit.setDisplayFormat(QStringLiteral("d MMM yyyy HH:mm"));
    edit.setCalendarPopup(true);
    edit.setKeyboardTracking(false);
}

EventTimeEdit::EventTimeEdit(const Scenario& scenario, Millis time, Millis earliest, Millis latest) : m_time(time)
{
    const auto take = [=, this](Millis typed) { emit timeChanged(m_time = std::clamp(typed, earliest, latest)); };
    QAbstractSpinBox* edit = nullptr;
    if (const EventClock clock = startOf(scenario); clock.hasStart()) {
        auto* when = new QDateTimeEdit;
        editWallTime(*when);
        when->setDateTimeRange(wallDateTime(clock, earliest), wallDateTime(clock, latest));
        when->setDateTime(wallDateTime(clock, time));
        when->setCurrentSection(QDateTimeEdit::HourSection);
        connect(when, &QDateTimeEdit::dateTimeChanged, this,
                [=](const QDateTime& wall) { take(clock.timeAt(wall.toMSecsSinceEpoch())); });
        edit = when;
    } else {
        auto* since = new DurationEdit;
        since->showTime(time);
        since->setRange(static_cast<int>(earliest / oneSecond), static_cast<int>(latest / oneSecond));
        since->setKeyboardTracking(false);
        connect(since, &QSpinBox::valueChanged, this, [=](int seconds) { take(seconds * oneSecond); });
        edit = since;
    }
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(edit);
    setFocusProxy(edit);
}

} // namespace roadmend
