#include "core/io/AtomicFile.h"

#include "core/io/FileError.h"

#include <QCoreApplication>
#include <QDir>
#include <QSaveFile>

namespace roadmend {

void writeWholeFile(const QString& path, const QByteArray& content)
{
    QSaveFile file(path);
    // Flushed first, so that a full disk is noticed before the earlier file is replaced.
    if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.flush() && file.commit())
        return;
    throw FileError(QCoreApplication::translate("AtomicFile",
                                                "%1 could not be written: %2. Any earlier file is unchanged. Check "
                                                "that the folder exists, is writable and has free space.")
                        .arg(QDir::toNativeSeparators(path), file.errorString()));
}

} // namespace roadmend
