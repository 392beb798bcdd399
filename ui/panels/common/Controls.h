#pragma once

#include <QSignalBlocker>
#include <QStringList>

class QAction;
class QComboBox;
class QDoubleSpinBox;
class QHBoxLayout;
class QLabel;
class QPushButton;
class QToolButton;
class QWidget;

namespace roadmend {

/// Wraps, and never reads its text as markup.
QLabel* plainLabel(const QString& text = {});
/// The same in bold, `scale` times the usual size.
QLabel* headingLabel(const QString& text, double scale = 1);
/// The same in a quieter colour.
QLabel* noteLabel(const QString& text = {});
/// Sets the text, and hides the label while there is none.
void showText(QLabel* label, const QString& text);

/// Follows the action's short text, icon and state.
QPushButton* actionButton(QAction* action);
/// A flat button with an icon alone, which `name` explains.
QToolButton* iconButton(const char* icon, const QString& name);
/// The widgets side by side, sharing the width.
QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);
/// Reports a value when it is complete, not at each keystroke. `zeroText` names the lowest value.
QDoubleSpinBox* numberEdit(double maximum, int decimals = 0, const QString& zeroText = {});
QComboBox* choiceEdit(const QStringList& choices);
/// In the order of Access.
QStringList accessChoices();

/// Shows a value in a spin box with no signal.
template <typename Editor, typename Value>
void showValue(Editor* editor, Value value)
{
    const QSignalBlocker quiet(editor);
    editor->setValue(value);
}

} // namespace roadmend
