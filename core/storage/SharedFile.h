#pragma once

#include "core/storage/ScenarioStorage.h"

#include <QLockFile>
#include <QTimer>

namespace roadmend {

/// A scenario file that colleagues may open too. While this lives, a lock beside the file says who has it, and is
/// renewed from the event loop. Where no lock can be written, the file counts as free.
class SharedFile {
public:
    /// Takes the lock if it is free. `read` is OpenedFile::stamp.
    explicit SharedFile(const QString& path, FileStamp read = {});
    ~SharedFile();
    Q_DISABLE_COPY_MOVE(SharedFile)

    bool isAt(const QString& path) const;
    /// Tries for the lock again. Gives a sentence on who has the file open instead, or nothing.
    QString whoElseHasIt();
    /// Throws FileError when somebody else has it open.
    void claim();
    /// The file holds something other than what was read or last saved.
    bool hasChangedOnDisk() const;
    /// Claims it first. Throws FileError.
    void save(const ScenarioFile& scenarioFile);

private:
    QByteArray lockText() const;
    bool holdsLock();

    QString m_path;
    QString m_lockPath;
    FileStamp m_stamp;
    std::unique_ptr<QLockFile> m_lock;
    /// What we wrote in the lock.
    QByteArray m_signed;
    QTimer m_renewal;
};

} // namespace roadmend
