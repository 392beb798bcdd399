#pragma once

#include <QMenu>

namespace roadmend {

class Actions;
class MainWindow;

/// The manual, the keys, the log of messages, and what the program is.
class HelpMenu : public QMenu {
    Q_OBJECT

public:
    explicit HelpMenu(MainWindow& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showPage(const QString& title, const QString& text);
    static QString keys(const Actions& actions);
};

} // namespace roadmend
