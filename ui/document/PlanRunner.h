#pragma once

#include "core/planning/Planner.h"
#include "ui/document/Document.h"
#include "ui/document/Job.h"

#include <QTimer>

namespace roadmend {

/// Plans the document's scenario in a worker, and shows each better plan as it is found. Once a plan is final,
/// another worker finds how sure its times are.
class PlanRunner : public QObject {
    Q_OBJECT

public:
    explicit PlanRunner(Document& document);

    Parameters& parameters() { return m_parameters; }
    bool isRunning() const { return m_job.isRunning(); }
    void start();
    /// Keeps the best plan so far.
    void stop() { m_job.stop(); }
    /// The same, and returns once the document shows that plan, which then stays until the next edit.
    void finish() { m_job.finish(); }

    bool isLive() const { return m_live; }
    /// While live, each edit starts a short search from the last plan.
    void setLive(bool live);

signals:
    void started();
    void progressed(const roadmend::Progress& progress);
    /// The search has ended by itself or was stopped, and the document shows its plan.
    void planned();
    void runningChanged(bool running);

private:
    void run(const Parameters& parameters, const std::shared_ptr<const CheckedPlan>& warmStart);
    void followEdit();
    void replan();
    void assess();

    Document& m_document;
    Parameters m_parameters;
    bool m_live = false;
    QTimer m_pause;
    std::shared_ptr<const CheckedPlan> m_lastShown;
    Job m_job;
    QTimer m_settled;
    Job m_assessment;
};

} // namespace roadmend
