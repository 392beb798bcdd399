#include "core/storage/json/StoredPath.h"

#include <QDir>
#include <QFileInfo>

namespace roadmend {

QString toStoredPath(const QString& path, const QString& scenarioPath)
{
    return QFileInfo(scenarioPath).absoluteDir().relativeFilePath(path);
}

QString fromStoredPath(const QString& stored, const QString& scenarioPath)
{
    const QString joined = QFileInfo(scenarioPath).absoluteDir().absoluteFilePath(QString(stored).replace('\\', '/'));
    const QString tidy = QDir::cleanPath(joined);
    // Behind a linked folder, ".." leads elsewhere than its spelling suggests.
    return QFileInfo::exists(tidy) || !QFileInfo::exists(joined) ? tidy : QFileInfo(joined).canonicalFilePath();
}

bool leadsToNetwork(const QString& stored)
{
    const QString path = stored.trimmed().replace('\\', '/');
    return path.contains("://") || path.startsWith("//") || QDir::cleanPath(path).startsWith("/vsi");
}

} // namespace roadmend
