#pragma once

#include "ui/window/ActionId.h"

#include <QKeySequence>
#include <QString>

#include <functional>
#include <map>

class QAction;
class QMenu;

namespace roadmend {

class Document;

struct ActionSpec {
    ActionId id;
    QString text;
    /// The label on buttons, where it differs.
    QString shortText;
    const char* icon = nullptr;
    QKeySequence shortcut;
};

/// A window's actions, by id.
class Actions {
public:
    /// Adds an action to the menu, which owns it.
    QAction* add(QMenu* menu, const ActionSpec& spec, const std::function<void()>& act = {});
    /// The action must have been added.
    QAction* operator[](ActionId id) const { return m_actions.at(id); }
    const std::map<ActionId, QAction*>& all() const { return m_actions; }

private:
    std::map<ActionId, QAction*> m_actions;
};
/// Each keeps the action enabled only while the document has what it names, and returns the action.
QAction* needingRoads(QAction* action, Document& document);
QAction* needingPlan(QAction* action, Document& document);
QAction* needingEdits(QAction* action, Document& document);

} // namespace roadmend
