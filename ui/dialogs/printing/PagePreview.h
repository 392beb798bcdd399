#pragma once

#include "ui/document/Job.h"
#include "ui/printing/Booklet.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QToolButton;

namespace roadmend {

/// Shows one page of a booklet at a time. Pages are laid out and painted in a worker.
class PagePreview : public QWidget {
    Q_OBJECT

public:
    explicit PagePreview(QWidget* parent = nullptr);

    void showBooklet(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
                     const PrintSettings& settings);
    /// True once the chosen page is on show.
    bool isReady() const { return !m_layout.isRunning() && !m_painting.isRunning(); }

signals:
    void laidOut(int pageCount);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void listPages();
    void paintPage();

    std::shared_ptr<const Booklet> m_booklet;
    QLabel* m_sheet;
    QLabel* m_warnings;
    QComboBox* m_pages;
    QToolButton* m_back;
    QToolButton* m_forward;
    Job m_layout;
    Job m_painting;
};

} // namespace roadmend
