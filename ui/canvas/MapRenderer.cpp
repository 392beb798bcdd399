#include "ui/canvas/MapRenderer.h"

#include "ui/document/Job.h"

namespace roadmend {

MapRenderer::MapRenderer()
{
    // One lasting thread, because the pictures of labels are cached per thread.
    m_worker.setMaxThreadCount(1);
    m_worker.setExpiryTimeout(-1);
}

MapRenderer::~MapRenderer()
{
    m_worker.waitForDone();
}

void MapRenderer::request(FrameRequest request)
{
    m_next = std::move(request);
    if (!m_busy)
        startNext();
}

void MapRenderer::startNext()
{
    m_busy = m_next.has_value();
    if (!m_busy)
        return;
    m_worker.start([this, request = *std::exchange(m_next, std::nullopt)] {
        MapPicture frame;
        std::exception_ptr error;
        try {
            frame = m_composer.compose(request);
        } catch (...) {
            error = std::current_exception();
        }
        QMetaObject::invokeMethod(
            this,
            [this, frame, error] {
                startNext();
                if (error)
                    emit failed(Job::describe(error));
                else
                    emit rendered(frame);
            },
            Qt::QueuedConnection);
    });
}

} // namespace roadmend
