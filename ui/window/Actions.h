#pragma once

#include <QKeySequence>
#include <QString>

#include <functional>

class QAction;
class QMenu;

namespace roadmend {

class Document;

struct ActionSpec {
    /// The action's object name, which does not change with the language.
    const char* name;
    QString text;
    /// The label on buttons, where it differs.
    QString shortText;
    const char* icon = nullptr;
    QKeySequence shortcut;
};

/// Adds an action to the menu, which owns it.
QAction* addCommand(QMenu* menu, const ActionSpec& spec, const std::function<void()>& act = {});
/// Each keeps the action enabled only while the document has what it names, and returns the action.
QAction* needingRoads(QAction* action, Document& document);
QAction* needingPlan(QAction* action, Document& document);

} // namespace roadmend
