#include "ui/dialogs/importing/LatestJob.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <utility>

namespace roadmend {

LatestJob::~LatestJob()
{
    cancel();
}

void LatestJob::cancel()
{
    m_stop.request_stop();
}

void LatestJob::start(Work work)
{
    cancel();
    m_stop = {};
    // `this` is touched only on its own thread, and only while no stop is requested, which proves that it lives.
    QThreadPool::globalInstance()->start([this, stop = m_stop.get_token(), work = std::move(work)] {
        const auto post = [&](const Delivery& delivery) {
            if (!stop.stop_requested())
                QMetaObject::invokeMethod(
                    QCoreApplication::instance(),
                    [stop, delivery] {
                        if (!stop.stop_requested())
                            delivery();
                    },
                    Qt::QueuedConnection);
        };
        int shown = -1;
        const auto onProgress = [&](double share) {
            if (const int percent = static_cast<int>(100 * share); std::exchange(shown, percent) != percent)
                post([this, percent] { emit progressed(percent); });
        };
        try {
            post(work({stop, onProgress}));
        } catch (const std::bad_alloc&) {
            post([this] {
                emit failed(tr("There is not enough memory. Close other programs, or use a smaller area."));
            });
        } catch (const std::exception& error) {
            post([this, message = QString::fromUtf8(error.what())] { emit failed(message); });
        }
    });
}

} // namespace roadmend
