#include "ui/panels/MessageBar.h"

#include "ui/panels/common/Controls.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTime>
#include <QToolButton>

namespace roadmend {

MessageBar::MessageBar() : m_text(plainLabel()), m_more(new QLabel), m_choices(new QHBoxLayout)
{
    setObjectName(QStringLiteral("messageBar"));
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setMinimumWidth(100);
    QToolButton* close = iconButton("close", tr("Close the message"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 4, 4, 4);
    layout->addWidget(m_text, 1);
    layout->addLayout(m_choices);
    layout->addWidget(m_more);
    layout->addWidget(close);
    m_timeout.setSingleShot(true);
    m_timeout.setInterval(7000);
    connect(close, &QToolButton::clicked, this, &MessageBar::dismiss);
    connect(&m_timeout, &QTimer::timeout, this, &MessageBar::dismiss);
    hide();
}

void MessageBar::post(Severity severity, const QString& text, const QList<Choice>& choices)
{
    m_log << QTime::currentTime().toString() + QStringLiteral("  ") + text;
    Message fresh{severity, text, choices};
    // One action may have two things to tell, and the second must not wipe out the first unread.
    if (m_isSameAction && fresh.passes() && !m_messages.isEmpty() && m_messages.back().passes() &&
        m_messages.back().text != text)
        fresh.text += u' ' + m_messages.back().text;
    m_isSameAction = true;
    QTimer::singleShot(0, this, [this] { m_isSameAction = false; });
    m_messages.removeIf(
        [&](const Message& message) { return message.passes() || (message.text == text && choices.isEmpty()); });
    m_messages.append(fresh);
    showNewest();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void MessageBar::clearNews()
{
    m_messages.removeIf([](const Message& message) { return message.choices.isEmpty(); });
    showNewest();
}

void MessageBar::dismiss()
{
    if (!m_messages.isEmpty())
        m_messages.removeLast();
    showNewest();
}

void MessageBar::showNewest()
{
    m_timeout.stop();
    while (const std::unique_ptr<QLayoutItem> item{m_choices->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    setVisible(!m_messages.isEmpty());
    if (m_messages.isEmpty())
        return;
    const Message& message = m_messages.back();
    constexpr std::array<QRgb, 4> tints{0x2a7fd4, 0x009664, 0xeba500, 0xd72d37};
    setTint(tints[static_cast<int>(message.severity)]);
    constexpr int longestShown = 700;
    m_text->setText(message.text.size() > longestShown ? message.text.left(longestShown) + QChar(0x2026)
                                                       : message.text);
    setAccessibleName(message.text);
    showText(m_more,
             m_messages.size() > 1 ? tr("%n more", nullptr, static_cast<int>(m_messages.size()) - 1) : QString());
    for (const Choice& choice : message.choices) {
        auto* button = new QPushButton(choice.text);
        m_choices->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, act = choice.act] {
            dismiss();
            act();
        });
    }
    if (message.passes())
        m_timeout.start();
}

} // namespace roadmend
