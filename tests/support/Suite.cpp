#include "tests/support/Suite.h"

#include <QDir>
#include <QFileInfo>

namespace roadmend::test {

QString sourcePath(const QString& relative)
{
    return QDir(QStringLiteral(ROADMEND_SOURCE_DIR)).filePath(relative);
}

QString programPath(const QString& name)
{
    return QDir(QStringLiteral(ROADMEND_BIN_DIR)).filePath(name);
}

QString referencePath(const QString& relative)
{
    const QString path = QDir::cleanPath(sourcePath("../shared/" + relative));
    return QFileInfo::exists(path) ? path : QString();
}

} // namespace roadmend::test
