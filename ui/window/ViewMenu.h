#pragma once

#include "ui/window/Actions.h"

#include <QMenu>

namespace roadmend {

class Appearance;
class MainWindow;

/// Zoom, panels, theme and language.
class ViewMenu : public QMenu {
    Q_OBJECT

public:
    ViewMenu(MainWindow& window, Appearance& appearance);

private:
    void addPanelCommands(MainWindow& window);
    /// A submenu of exclusive choices, each a label and a value.
    void addChoices(Actions& actions, const QString& title, const QList<std::pair<ActionSpec, QString>>& choices,
                    const QString& chosen, const std::function<void(const QString&)>& choose);
};

} // namespace roadmend
