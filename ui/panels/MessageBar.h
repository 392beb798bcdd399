#pragma once

#include "ui/document/Document.h"
#include "ui/panels/common/FloatingFrame.h"

#include <QTimer>

class QHBoxLayout;
class QLabel;

namespace roadmend {

/// Tells outcomes without stopping the work. Good news leaves by itself; the rest waits its turn until it is closed.
class MessageBar : public FloatingFrame {
    Q_OBJECT

public:
    struct Choice {
        QString text;
        std::function<void()> act;
    };

    MessageBar();

    void post(Severity severity, const QString& text, const QList<Choice>& choices = {});
    /// Drops the messages that ask for no decision.
    void clearNews();
    /// Empty when nothing is shown.
    QString text() const { return m_messages.isEmpty() ? QString() : m_messages.back().text; }
    /// Every message since the start, with its time.
    const QStringList& log() const { return m_log; }

private:
    struct Message {
        Severity severity;
        QString text;
        QList<Choice> choices;

        bool passes() const { return severity < Severity::Warning && choices.isEmpty(); }
    };

    void dismiss();
    void showNewest();

    QList<Message> m_messages;
    QStringList m_log;
    QLabel* m_text;
    QLabel* m_more;
    QHBoxLayout* m_choices;
    QTimer m_timeout;
    bool m_isSameAction = false;
};

} // namespace roadmend
