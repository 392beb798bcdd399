#pragma once

#include "ui/document/Job.h"

#include <QHash>

namespace roadmend {

/// Pieces of long work that run side by side, so that beginning one never cancels another.
class Jobs : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// A Job to run() at once. It replaces only unfinished work with the same `target`, such as the file to write.
    Job& next(const QString& title, const QString& target);
    /// Of the newest work that is running; empty when there is none.
    QString title() const { return m_running.empty() ? QString() : m_running.back()->objectName(); }
    bool isRunning() const { return !m_running.empty(); }
    void abandonNewest();

signals:
    void changed();
    /// Of the newest.
    void progressed(double share);
    void failed(const QString& message);

private:
    QHash<Job*, QString> m_targets;
    std::vector<Job*> m_running;
};

} // namespace roadmend
