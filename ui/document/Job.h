#pragma once

#include "core/network/Task.h"

#include <QObject>

#include <memory>

class QThread;

namespace roadmend {

/// Runs one piece of long work at a time in a QThread. Callbacks and signals arrive on the Job's own thread, and never
/// for work that was abandoned or replaced. Destroying the Job stops the work and waits for it.
class Job : public QObject {
    Q_OBJECT

public:
    using Failure = std::function<void(const std::exception_ptr&)>;

    using QObject::QObject;
    ~Job() override;

    /// Abandons any earlier work. `work` takes a Task, and `done` what `work` returns. Any exception but Cancelled
    /// goes to `onFailure`, or else to failed().
    template <typename Work, typename Done>
    void run(Work work, Done done, const Failure& onFailure = {})
    {
        start(
            [work = std::move(work), done = std::move(done)](const Task& task) -> std::function<void()> {
                return [done, value = std::make_shared<decltype(work(task))>(work(task))] { done(std::move(*value)); };
            },
            onFailure);
    }

    bool isRunning() const { return m_running; }
    /// Asks the work to stop; what it still returns is delivered.
    void stop() { m_stop.request_stop(); }
    /// The same, and returns once that has been delivered.
    void finish();
    /// Asks the work to stop, and forgets it.
    void abandon();
    /// The same, and returns once no thread is left.
    void abandonAndWait();
    /// For the work that run() starts next: a function, safe on its thread, that has a callback run on the Job's.
    std::function<void(std::function<void()>)> nextMailbox();

    /// Plain, translated words for any exception.
    static QString describe(const std::exception_ptr& error);

signals:
    void runningChanged(bool running);
    void progressed(double share);
    void failed(const QString& message);

private:
    void start(std::function<std::function<void()>(const Task&)> work, const Failure& onFailure);
    void setRunning(bool running);

    std::stop_source m_stop;
    quint64 m_started = 0;
    bool m_running = false;
    QList<QThread*> m_threads;
};

} // namespace roadmend
