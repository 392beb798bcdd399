#include "ui/document/PlanRunner.h"

#include "core/response/SteadyPlanning.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Catalogues.h"

namespace roadmend {

PlanRunner::PlanRunner(Document& document) : m_document(document)
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(120);
    connect(&m_pause, &QTimer::timeout, this, &PlanRunner::replan);
    connect(&document, &Document::scenarioChanged, this, &PlanRunner::followEdit);
    connect(&document, &Document::planSetAside, &m_job, &Job::abandon);
    connect(&m_job, &Job::runningChanged, this, &PlanRunner::runningChanged);

    m_settled.setSingleShot(true);
    connect(&m_settled, &QTimer::timeout, this, &PlanRunner::assess);
    for (const auto changed : {&Document::planChanged, &Document::cataloguesChanged})
        connect(&document, changed, &m_settled, qOverload<>(&QTimer::start));
    connect(&m_job, &Job::runningChanged, &m_settled, qOverload<>(&QTimer::start));
}

void PlanRunner::start()
{
    m_document.stopViewing();
    // Orders give the search its own start, and a count of iterations must always give the same plan.
    const bool startsAfresh = m_document.state().orders() || m_parameters.iterations;
    if (m_document.hasRoads())
        run(m_parameters, startsAfresh ? nullptr : m_document.plan());
}

void PlanRunner::assess()
{
    m_assessment.abandon();
    if (isRunning() || !m_document.planIsCurrent())
        return;
    const std::shared_ptr<const CheckedPlan> plan = m_document.plan();
    m_assessment.run([plan, catalogue = userCatalogue()](
                         const Task& task) { return assessConfidence(*plan, catalogue, 1, {task.stop}); },
                     [this, plan](Confidence confidence) { m_document.setConfidence(plan, std::move(confidence)); });
}

void PlanRunner::setLive(bool live)
{
    m_live = live;
    replan();
}

void PlanRunner::followEdit()
{
    if (m_document.planIsCurrent())
        return;
    m_job.abandon();
    m_pause.start();
}

void PlanRunner::replan()
{
    if (!m_live || isRunning() || m_document.planIsCurrent() || m_document.scenario().crews.empty())
        return;
    constexpr double liveSeconds = 1.5;
    Parameters brief = m_parameters;
    brief.seconds = std::min(liveSeconds, brief.seconds.value_or(liveSeconds));
    run(brief, m_document.plan());
}

void PlanRunner::run(const Parameters& parameters, const std::shared_ptr<const CheckedPlan>& warmStart)
{
    const std::shared_ptr<const Partition> partition = m_document.partition();
    const ProgressFn onProgress = [this, post = m_job.nextMailbox()](const Progress& progress) {
        post([this, progress] {
            if (progress.best && std::exchange(m_lastShown, progress.best) != progress.best)
                m_document.showPlan(progress.best);
            emit progressed(progress);
        });
    };
    const std::shared_ptr<const Orders> issued = m_document.state().orders();
    emit started();
    m_job.run(
        [=](const Task& task) {
            const CheckedPlan plan = solve(partition, parameters, task.stop, onProgress, warmStart.get());
            return std::make_shared<const CheckedPlan>(steadied(plan, issued.get(), warmStart.get()));
        },
        [this](std::shared_ptr<const CheckedPlan> plan) {
            m_document.showPlan(std::move(plan));
            emit planned();
        },
        [this, partition](const std::exception_ptr& error) {
            try {
                std::rethrow_exception(error);
            } catch (const Unplannable& reason) {
                emit m_document.message(Severity::Warning, Wording::unplannable(reason, *partition));
            } catch (...) {
                emit m_document.message(Severity::Error, Job::describe(error));
            }
        });
}

} // namespace roadmend
