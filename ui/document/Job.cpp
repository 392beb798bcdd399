#include "ui/document/Job.h"

#include "core/formats/FileError.h"

#include <QCoreApplication>
#include <QThread>

#include <atomic>

namespace roadmend {

Job::~Job()
{
    blockSignals(true);
    abandonAndWait();
}

void Job::finish()
{
    stop();
    for (QThread* thread : std::as_const(m_threads))
        thread->wait();
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
}

void Job::abandon()
{
    stop();
    setRunning(false);
}

void Job::abandonAndWait()
{
    abandon();
    for (QThread* thread : std::as_const(m_threads))
        thread->wait();
}

void Job::setRunning(bool running)
{
    if (std::exchange(m_running, running) != running)
        emit runningChanged(running);
}

std::function<void(std::function<void()>)> Job::nextMailbox()
{
    return [this, number = m_started + 1](std::function<void()> callback) {
        QMetaObject::invokeMethod(
            this,
            [this, number, callback = std::move(callback)] {
                if (number != m_started || !m_running)
                    return;
                try {
                    callback();
                } catch (...) {
                    emit failed(describe(std::current_exception()));
                }
            },
            Qt::QueuedConnection);
    };
}

void Job::start(std::function<std::function<void()>(const Task&)> work, const Failure& onFailure)
{
    stop();
    m_stop = {};
    const auto post = nextMailbox();
    ++m_started;
    const Task task{m_stop.get_token(), [this, post, percent = std::make_shared<std::atomic_int>(-1)](double share) {
                        if (const int now = static_cast<int>(100 * share); percent->exchange(now) != now)
                            post([this, share] { emit progressed(share); });
                    }};
    QThread* thread = QThread::create([this, post, task, onFailure, work = std::move(work)] {
        std::function<void()> deliver;
        try {
            deliver = work(task);
        } catch (const Cancelled&) {
            deliver = [] {};
        } catch (...) {
            deliver = [this, onFailure, error = std::current_exception()] {
                if (onFailure)
                    onFailure(error);
                else
                    emit failed(describe(error));
            };
        }
        post([this, deliver] {
            setRunning(false);
            deliver();
        });
    });
    thread->setParent(this);
    m_threads << thread;
    connect(thread, &QThread::finished, this, [this, thread] {
        m_threads.removeOne(thread);
        thread->deleteLater();
    });
    thread->start();
    setRunning(true);
}

QString Job::describe(const std::exception_ptr& error)
{
    try {
        std::rethrow_exception(error);
    } catch (const FileError& fileError) {
        return fileError.message();
    } catch (const std::bad_alloc&) {
        return tr("There is not enough memory for this. Close other programs, or use a smaller area.");
    } catch (const std::exception& other) {
        return tr("Roadmend met a fault of its own (%1). Your scenario is unchanged; please report this.")
            .arg(QString::fromUtf8(other.what()));
    } catch (...) {
        return tr("Roadmend met an unknown fault. Your scenario is unchanged; please report this.");
    }
}

} // namespace roadmend
