#pragma once

#include "core/exporting/Reports.h"
#include "ui/document/PlanRunner.h"
#include "ui/panels/tables/RecordTable.h"

#include <QDialog>

class QHBoxLayout;
class QLabel;
class QProgressBar;
class QVBoxLayout;

namespace roadmend {

class PointChart;

/// A question about the document, answered in a worker as a table beside the map. An edit withdraws the answer.
class AnalysisDialog : public QDialog {
    Q_OBJECT

public:
    /// Shows the dialog, and starts the work unless an answer is there or the question has to be set up first.
    void ask();
    bool isWorking() const { return m_job.isRunning(); }

protected:
    AnalysisDialog(const QString& title, const QString& explanation, Document& document, PlanRunner& runner,
                   QWidget* parent);

    /// Calls run().
    virtual void start() = 0;
    virtual void forgetAnswer() = 0;
    virtual Report report() const = 0;
    virtual void showRecord(int record) = 0;
    virtual bool startsAtOnce() const { return true; }

    /// `work` takes the partition and a Task, and `keep` what it returns.
    template <typename Work, typename Keep>
    void run(const Work& work, const Keep& keep)
    {
        withdraw();
        m_partition = m_document.partition();
        m_job.run([work, partition = m_partition](const Task& task) { return work(partition, task); },
                  [this, keep](auto answer) {
                      keep(std::move(answer));
                      setAnswered(true);
                  },
                  [this](const std::exception_ptr& error) { explain(error); });
    }

    void addSetting(const QString& label, QWidget* editor);
    PointChart& addChart();
    /// Above the rest of the answer.
    void addVerdict(QWidget* verdict);
    QPushButton* addButton(const QString& text);
    void say(const QString& text);
    void selectRecord(int record);
    void hideEvent(QHideEvent* event) override;

    Document& document() const { return m_document; }
    const Parameters& parameters() const { return m_runner.parameters(); }
    /// What the answer is about.
    const Partition& partition() const { return *m_partition; }
    RecordTable& table() const { return *m_table; }

private:
    void withdraw();
    void setAnswered(bool answered);
    void explain(const std::exception_ptr& error);
    void saveTable();

    Document& m_document;
    PlanRunner& m_runner;
    std::shared_ptr<const Partition> m_partition;
    bool m_answered = false;
    QHBoxLayout* m_settings;
    QVBoxLayout* m_answer;
    QHBoxLayout* m_buttons;
    QLabel* m_status;
    RecordTable* m_table;
    PointChart* m_chart = nullptr;
    QList<QPushButton*> m_needingAnswer;
    Job m_job;
};

} // namespace roadmend
