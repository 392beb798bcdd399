#include "ui/document/Jobs.h"

namespace roadmend {

Job& Jobs::next(const QString& title, const QString& target)
{
    if (Job* same = target.isEmpty() ? nullptr : m_targets.key(target))
        same->abandon();
    // Idle jobs are used again, since destroying one waits for work that was abandoned.
    const auto idle =
        std::find_if(m_targets.keyBegin(), m_targets.keyEnd(), [](Job* job) { return !job->isRunning(); });
    Job* job = idle == m_targets.keyEnd() ? new Job(this) : *idle;
    if (!m_targets.contains(job)) {
        connect(job, &Job::failed, this, &Jobs::failed);
        connect(job, &Job::progressed, this, [this, job](double share) {
            if (job == m_running.back())
                emit progressed(share);
        });
        connect(job, &Job::runningChanged, this, [this, job](bool running) {
            if (running) {
                m_running.push_back(job);
            } else {
                std::erase(m_running, job);
                m_targets[job].clear();
            }
            emit changed();
        });
    }
    m_targets[job] = target;
    job->setObjectName(title);
    return *job;
}

void Jobs::abandonNewest()
{
    if (isRunning())
        m_running.back()->abandon();
}

} // namespace roadmend
