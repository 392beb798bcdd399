#pragma once

#include "ui/canvas/FrameComposer.h"

#include <QObject>
#include <QThreadPool>

namespace roadmend {

/// Draws frames in a worker. Of the requests that arrive while it is busy, it keeps only the last.
class MapRenderer : public QObject {
    Q_OBJECT

public:
    MapRenderer();
    ~MapRenderer() override;

    void request(FrameRequest request);
    bool isBusy() const { return m_busy; }

signals:
    void rendered(const roadmend::MapPicture& frame);
    void failed(const QString& message);

private:
    void startNext();

    FrameComposer m_composer;
    std::optional<FrameRequest> m_next;
    bool m_busy = false;
    QThreadPool m_worker;
};

} // namespace roadmend
