#include "ui/panels/WelcomePage.h"

#include "ui/panels/common/Controls.h"

#include <QAction>
#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QLabel>

namespace roadmend {

WelcomePage::WelcomePage(const QList<QAction*>& starts, const QList<QAction*>& recent)
{
    auto* column = new QWidget;
    column->setFixedWidth(520);
    auto* layout = new QVBoxLayout(column);
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(QStringLiteral(":/icons/roadmend.svg")).pixmap(52, 52));
    auto* title = new QHBoxLayout;
    title->setSpacing(14);
    title->addWidget(logo);
    title->addWidget(headingLabel(QStringLiteral("Roadmend"), 2.4), 1);
    layout->addLayout(title);
    layout->addWidget(
        plainLabel(tr("Mark the blocked roads, and get each repair crew's route to reconnect everyone soonest.")));
    layout->addSpacing(14);
    const auto offer = [layout](QAction* action, const QString& text, const QString& description) {
        auto* button = new QCommandLinkButton(text, description);
        button->setIcon(action->icon());
        connect(button, &QCommandLinkButton::clicked, action, &QAction::trigger);
        layout->addWidget(button);
    };
    for (QAction* action : starts)
        offer(action, action->text(), action->statusTip());
    if (!recent.isEmpty()) {
        layout->addSpacing(10);
        layout->addWidget(noteLabel(tr("Recent")));
    }
    for (QAction* action : recent.mid(0, 3))
        offer(action, action->text(), {});
    (new QVBoxLayout(this))->addWidget(column, 0, Qt::AlignCenter);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
}

} // namespace roadmend
