#include "ui/document/Autosave.h"

#include "core/formats/AtomicFile.h"
#include "core/storage/ScenarioStorage.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace roadmend {
namespace {

QDir recoveryFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + QStringLiteral("/recovery");
}

QString lockFileOf(const QString& copy)
{
    return copy + QStringLiteral(".lock");
}

QString originFileOf(const QString& copy)
{
    return copy + QStringLiteral(".origin");
}

} // namespace

void Recovery::discard() const
{
    QFile::remove(file);
    QFile::remove(originFileOf(file));
}

Autosave::Autosave(Document& document, std::chrono::milliseconds delay)
    : m_document(document),
      m_file(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + QStringLiteral(".roadmend"))),
      m_lock(lockFileOf(m_file))
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(delay);
    connect(&m_timer, &QTimer::timeout, this, &Autosave::write);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &Autosave::followHistory);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &Autosave::followHistory);
    for (const auto changed : {&Document::planChanged, &Document::saved})
        connect(&document, changed, this, &Autosave::followHistory);
    connect(&m_job, &Job::failed, this, [this](const QString& reason) {
        if (!std::exchange(m_warned, true))
            emit m_document.message(Severity::Warning,
                                    tr("Autosave failed, so save your work yourself. %1").arg(reason));
    });
}

Autosave::~Autosave()
{
    removeCopy();
}

void Autosave::followHistory()
{
    if (!m_document.isModified())
        removeCopy();
    else if (!m_timer.isActive())
        m_timer.start();
}

void Autosave::write()
{
    if (m_job.isRunning())
        return m_timer.start();
    recoveryFolder().mkpath(QStringLiteral("."));
    if (!m_lock.isLocked())
        m_lock.tryLock();
    m_job.run(
        [scenarioFile = m_document.fileToSave(), file = m_file, origin = m_document.path()](const Task&) {
            writeWholeFile(originFileOf(file), origin.toUtf8());
            saveScenarioFile(scenarioFile, file);
            return true;
        },
        [this](bool) { emit written(); });
}

void Autosave::takeOver(const Recovery& recovery)
{
    removeCopy();
    if (!m_lock.isLocked())
        m_lock.tryLock();
    QFile::rename(originFileOf(recovery.file), originFileOf(m_file));
    QFile::rename(recovery.file, m_file);
}

void Autosave::removeCopy()
{
    m_timer.stop();
    m_job.abandonAndWait();
    Recovery{m_file}.discard();
}

QList<Recovery> Autosave::abandoned()
{
    QList<Recovery> found;
    for (const QFileInfo& copy :
         recoveryFolder().entryInfoList({QStringLiteral("*.roadmend")}, QDir::Files, QDir::Time)) {
        QLockFile lock(lockFileOf(copy.filePath()));
        // Only the death of its owner frees a lock, never its age.
        lock.setStaleLockTime(0);
        if (!lock.tryLock())
            continue;
        QFile origin(originFileOf(copy.filePath()));
        found.append({copy.filePath(),
                      origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString(),
                      copy.lastModified()});
    }
    return found;
}

} // namespace roadmend
