#pragma once

#include <QMenu>

namespace roadmend {

class Document;
class MainWindow;

/// Running the response once there is a plan: orders, updates and reports.
class ResponseMenu : public QMenu {
    Q_OBJECT

public:
    explicit ResponseMenu(MainWindow& window);

private:
    void issueOrders();
    void askForUpdate();
    void showLog();
    void saveReport(const QString& title, const QString& name, const QStringList& filters);

    MainWindow& m_window;
    Document& m_document;
};

} // namespace roadmend
