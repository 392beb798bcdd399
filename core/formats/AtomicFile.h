#pragma once

#include <QByteArray>
#include <QMap>
#include <QString>

namespace roadmend {

/// Replaces the file with `content` in one step, or throws FileError and leaves the earlier file as it was.
void writeWholeFile(const QString& path, const QByteArray& content);

/// The same for files that belong together: none is replaced until all are on the disk.
void writeWholeFiles(const QMap<QString, QByteArray>& contentOfPath);

} // namespace roadmend
