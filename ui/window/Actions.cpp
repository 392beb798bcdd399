#include "ui/window/Actions.h"

#include "ui/document/Document.h"
#include "ui/panels/common/Icons.h"

#include <QMenu>

namespace roadmend {
namespace {

QAction* enableWhile(QAction* action, Document& document, bool (Document::*condition)() const)
{
    const auto follow = [action, &document, condition] { action->setEnabled((document.*condition)()); };
    QObject::connect(&document, &Document::planChanged, action, follow);
    follow();
    return action;
}

} // namespace

QAction* Actions::add(QMenu* menu, const ActionSpec& spec, const std::function<void()>& act)
{
    QAction* action = menu->addAction(spec.text);
    if (spec.id != ActionId::Unlisted)
        m_actions[spec.id] = action;
    action->setShortcut(spec.shortcut);
    if (!spec.shortcut.isEmpty())
        action->setToolTip(
            QStringLiteral("%1 (%2)").arg(action->toolTip(), spec.shortcut.toString(QKeySequence::NativeText)));
    else
        action->setToolTip(action->toolTip());
    if (!spec.shortText.isEmpty())
        action->setIconText(spec.shortText);
    if (spec.icon)
        action->setIcon(themedIcon(spec.icon));
    if (act)
        QObject::connect(action, &QAction::triggered, action, act);
    return action;
}

QAction* needingRoads(QAction* action, Document& document)
{
    return enableWhile(action, document, &Document::hasRoads);
}

QAction* needingPlan(QAction* action, Document& document)
{
    return enableWhile(action, document, &Document::hasOwnCurrentPlan);
}

QAction* needingEdits(QAction* action, Document& document)
{
    return enableWhile(action, document, &Document::isEditable);
}

} // namespace roadmend
