#include "ui/panels/common/AfterDialogs.h"

#include <QApplication>
#include <QTimer>

namespace roadmend {

void afterDialogs(QObject* context, const std::function<void()>& act)
{
    const auto isFree = [] { return !QApplication::activeModalWidget() && !QApplication::activePopupWidget(); };
    // It looks twice, because a dialog is hidden before the code that showed it has used its answer.
    QTimer::singleShot(isFree() ? 1 : 50, context,
                       [=, wasFree = isFree()] { wasFree&& isFree() ? act() : afterDialogs(context, act); });
}

} // namespace roadmend
