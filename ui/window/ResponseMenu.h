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
    /// Runs a dialog that may change the event, and then plans again, unless the planner wants to edit first.
    void enterFacts(const std::function<bool()>& runAndAskToEdit);
    void saveReport(const QString& title, const QString& name, const QStringList& filters);

    MainWindow& m_window;
    Document& m_document;
};

} // namespace roadmend
