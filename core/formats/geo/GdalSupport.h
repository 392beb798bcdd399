#pragma once

#include <QString>

namespace roadmend {

/// While it lives, it notes the first failure that GDAL reports on this thread.
class GdalErrors {
public:
    GdalErrors();
    ~GdalErrors();
    GdalErrors(const GdalErrors&) = delete;
    GdalErrors& operator=(const GdalErrors&) = delete;

    const QString& first() const { return m_first; }
    /// GDAL carries on after a bad record, but half a file must never pass for the whole. Throws FileError.
    void throwIfDamaged(const QString& path) const;

private:
    QString m_first;
};

[[noreturn]] void throwDamaged(const QString& path, const QString& detail);

/// The absolute path of a file or folder that exists and is not one of GDAL's virtual paths. Throws FileError.
QString checkedLocalPath(const QString& path);

/// A folder in GDAL's memory that goes with this object.
class MemoryFolder {
public:
    MemoryFolder();
    ~MemoryFolder();
    MemoryFolder(const MemoryFolder&) = delete;
    MemoryFolder& operator=(const MemoryFolder&) = delete;

    QString filePath(const QString& name) const { return m_path + '/' + name; }
    QString write(const QString& name, const QByteArray& content) const;

private:
    QString m_path;
};

/// The start of any file that GDAL can reach; empty when there is none.
QByteArray readVirtualFile(const QString& path, qint64 maxBytes);
/// -1 when there is no such file.
qint64 virtualFileSize(const QString& path);

} // namespace roadmend
