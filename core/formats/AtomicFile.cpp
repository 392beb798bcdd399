#include "core/formats/AtomicFile.h"

#include "core/formats/FileError.h"

#include <QCoreApplication>
#include <QDir>
#include <QRandomGenerator>
#include <QSaveFile>

#include <filesystem>
#include <list>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace roadmend {
namespace {

/// A file's new content, on the disk but not yet in its place. QSaveFile gives up where a mount refuses O_TMPFILE with
/// an error that it does not expect, so a named file beside the target stands in for it there.
class Replacement {
public:
    explicit Replacement(const QString& path) : m_unnamed(path) {}
    ~Replacement()
    {
        // Its own remove() does nothing when closing fails, as on a full disk.
        m_named.close();
        if (m_isNamed)
            QFile::remove(m_named.fileName());
    }
    Q_DISABLE_COPY_MOVE(Replacement)

    void write(const QByteArray& content)
    {
        // A write error says that the target is a folder, or is read-only.
        if (!m_unnamed.open(QIODevice::WriteOnly))
            m_unnamed.error() == QFile::WriteError ? fail(m_unnamed.errorString()) : openNamed();
        QFileDevice& file = m_isNamed ? static_cast<QFileDevice&>(m_named) : m_unnamed;
        // Flushed first, so that a full disk is noticed before any earlier file is replaced.
        if (file.write(content) != content.size() || !file.flush())
            fail(file.errorString());
#ifdef Q_OS_UNIX
        if (m_isNamed && fsync(file.handle()) != 0 && errno != EINVAL && errno != ENOTSUP)
            fail(qt_error_string());
#endif
    }

    void commit()
    {
        if (!m_isNamed)
            return m_unnamed.commit() ? void() : fail(m_unnamed.errorString());
        m_named.close();
        std::error_code error;
        std::filesystem::rename(m_named.filesystemFileName(), m_target.filesystemFilePath(), error);
        if (error)
            fail(QString::fromLocal8Bit(error.message()));
        m_isNamed = false;
    }

private:
    void openNamed()
    {
        m_target.setFile(m_unnamed.fileName());
        for (int hops = 0; hops < 40 && m_target.isSymLink(); ++hops)
            m_target.setFile(m_target.symLinkTarget());
        m_named.setFileName(m_target.dir().filePath(
            QStringLiteral(".roadmend-%1.tmp").arg(QRandomGenerator::global()->generate64(), 0, 36)));
        m_isNamed = m_named.open(QIODevice::WriteOnly | QIODevice::NewOnly);
        if (!m_isNamed)
            fail(m_named.errorString());
        if (m_target.exists())
            m_named.setPermissions(m_target.permissions());
    }

    [[noreturn]] void fail(const QString& cause) const
    {
        throw FileError(QCoreApplication::translate("AtomicFile",
                                                    "%1 could not be written: %2. Any earlier file is unchanged. Check "
                                                    "that the folder exists, is writable and has free space.")
                            .arg(QDir::toNativeSeparators(m_unnamed.fileName()), cause));
    }

    QSaveFile m_unnamed;
    QFile m_named;
    QFileInfo m_target;
    bool m_isNamed = false;
};

} // namespace

void writeWholeFile(const QString& path, const QByteArray& content)
{
    writeWholeFiles({{path, content}});
}

void writeWholeFiles(const QMap<QString, QByteArray>& contentOfPath)
{
    std::list<Replacement> files;
    for (auto entry = contentOfPath.begin(); entry != contentOfPath.end(); ++entry)
        files.emplace_back(entry.key()).write(*entry);
    for (Replacement& file : files)
        file.commit();
}

} // namespace roadmend
