#pragma once

#include <QStringList>

namespace roadmend {

/// GDAL's path for the inside of a zip file, whatever its name ends in.
QString zipRoot(const QString& path);

/// The files and folders in a zip file, relative to zipRoot(). Throws FileError when it is damaged, or unpacks to
/// more than `maxBytes` or than suits its size.
QStringList listZip(const QString& path, qint64 maxBytes);

/// Throws FileError when a gzip file unpacks to more than the limits allow.
void checkGzipSize(const QString& path);

} // namespace roadmend
