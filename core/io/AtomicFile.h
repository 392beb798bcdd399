#pragma once

#include <QByteArray>
#include <QString>

namespace roadmend {

/// Replaces the file with `content` in one step, or throws FileError and leaves the earlier file as it was.
void writeWholeFile(const QString& path, const QByteArray& content);

} // namespace roadmend
