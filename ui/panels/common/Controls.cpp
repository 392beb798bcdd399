#include "ui/panels/common/Controls.h"

#include "ui/cartography/Wording.h"
#include "ui/panels/common/Icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace roadmend {

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text, double scale)
{
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QLabel* noteLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

void showText(QLabel* label, const QString& text)
{
    label->setText(text);
    label->setHidden(text.isEmpty());
}

QPushButton* actionButton(QAction* action)
{
    auto* button = new QPushButton;
    button->addAction(action);
    const auto follow = [button, action] {
        button->setText(action->iconText());
        button->setIcon(action->icon());
        button->setToolTip(action->toolTip());
        button->setEnabled(action->isEnabled());
        button->setCheckable(action->isCheckable());
        button->setChecked(action->isChecked());
    };
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, [action, follow] {
        action->trigger();
        follow();
    });
    follow();
    return button;
}

QToolButton* iconButton(const char* icon, const QString& name)
{
    auto* button = new QToolButton;
    button->setIcon(themedIcon(icon));
    button->setText(name);
    button->setToolTip(name);
    button->setAutoRaise(true);
    return button;
}

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets)
        row->addWidget(widget, 1);
    return row;
}

QDoubleSpinBox* numberEdit(double maximum, int decimals, const QString& zeroText)
{
    auto* edit = new QDoubleSpinBox;
    edit->setDecimals(decimals);
    edit->setMaximum(maximum);
    edit->setSpecialValueText(zeroText);
    edit->setKeyboardTracking(false);
    edit->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    edit->setMinimumWidth(90);
    return edit;
}

QComboBox* choiceEdit(const QStringList& choices)
{
    auto* edit = new QComboBox;
    edit->addItems(choices);
    return edit;
}

QStringList accessChoices()
{
    return {Wording::access(Access::Bypassable), Wording::access(Access::Impassable),
            Wording::access(Access::Destroyed), Wording::access(Access::Clears)};
}

} // namespace roadmend
