#include "ui/panels/steps/StartEdit.h"

#include "core/importing/ClockText.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/EventTimeEdit.h"

namespace roadmend {

StartEdit::StartEdit(Document& document) : m_document(document)
{
    editWallTime(*this);
    const EventClock now = computerClock();
    setDateTime(wallDateTime(now, -(now.wallTime(0) % oneHour)));
    connect(this, &QDateTimeEdit::dateTimeChanged, this,
            [this] { apply(QString::fromStdString(m_document.scenario().clock.zoneName())); });
    connect(&document, &Document::scenarioChanged, this, &StartEdit::refresh);
    refresh();
}

void StartEdit::apply(const QString& zoneName)
{
    QStringList notes;
    try {
        Edits(m_document).setStart(clockStartingAt(dateTime().toString(u"yyyy-MM-dd HH:mm:ss"), zoneName, &notes));
    } catch (const ClockError& error) {
        notes << error.message();
    }
    if (!notes.isEmpty())
        emit m_document.message(Severity::Warning, notes.front());
    refresh();
}

void StartEdit::refresh()
{
    const QSignalBlocker quiet(this);
    if (const EventClock& clock = m_document.scenario().clock; clock.hasStart())
        setDateTime(wallDateTime(clock, 0));
}

} // namespace roadmend
