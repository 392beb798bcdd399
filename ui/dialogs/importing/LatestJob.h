#pragma once

#include "core/network/Task.h"

#include <QObject>

namespace roadmend {

/// Runs work on a pool thread, where only the latest counts: starting again, or destroying this object, cancels
/// the earlier work without waiting for it.
class LatestJob : public QObject {
    Q_OBJECT

public:
    /// Runs on this object's thread, unless the work was cancelled.
    using Delivery = std::function<void()>;
    /// It must use only its own copies of things.
    using Work = std::function<Delivery(const Task&)>;

    using QObject::QObject;
    ~LatestJob() override;

    void start(Work work);
    void cancel();

signals:
    void progressed(int percent);
    void failed(const QString& message);

private:
    std::stop_source m_stop;
};

} // namespace roadmend
