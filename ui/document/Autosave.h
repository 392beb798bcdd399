#pragma once

#include "ui/document/Document.h"
#include "ui/document/Job.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace roadmend {

/// Unsaved work that a run of the program left behind.
struct Recovery {
    QString file;
    /// The scenario that it belongs to; empty if that was never saved.
    QString origin;
    QDateTime time;

    void discard() const;
};

/// Copies unsaved work to a folder of its own shortly after each edit, and removes the copy once it is not needed.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Document& document, std::chrono::milliseconds delay = std::chrono::seconds(3));
    ~Autosave() override;

    /// The copies whose program no longer runs, newest first.
    static QList<Recovery> abandoned();
    /// Makes a copy that was just recovered this run's own, so that the work is never without one.
    void takeOver(const Recovery& recovery);

signals:
    void written();

private:
    void followHistory();
    void write();
    void removeCopy();

    Document& m_document;
    QString m_file;
    QLockFile m_lock;
    QTimer m_timer;
    bool m_warned = false;
    Job m_job;
};

} // namespace roadmend
