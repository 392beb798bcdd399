#pragma once

#include <QWidget>

namespace roadmend {

/// What an empty window shows: the ways to begin.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    /// Each action's status tip describes it.
    WelcomePage(const QList<QAction*>& starts, const QList<QAction*>& recent);
};

} // namespace roadmend
