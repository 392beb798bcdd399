#pragma once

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
    /// A submenu of exclusive choices, each a label and a value.
    void addChoices(const QString& title, const QList<std::pair<QString, QString>>& choices, const QString& chosen,
                    const std::function<void(const QString&)>& choose);
};

} // namespace roadmend
