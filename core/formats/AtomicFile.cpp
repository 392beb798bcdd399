#include "core/formats/AtomicFile.h"

#include "core/formats/FileError.h"

#include <QCoreApplication>
#include <QDir>
#include <QSaveFile>

#include <list>

namespace roadmend {
namespace {

[[noreturn]] void throwUnwritten(const QSaveFile& file)
{
    throw FileError(QCoreApplication::translate("AtomicFile",
                                                "%1 could not be written: %2. Any earlier file is unchanged. Check "
                                                "that the folder exists, is writable and has free space.")
                        .arg(QDir::toNativeSeparators(file.fileName()), file.errorString()));
}

} // namespace

void writeWholeFile(const QString& path, const QByteArray& content)
{
    writeWholeFiles({{path, content}});
}

void writeWholeFiles(const QMap<QString, QByteArray>& contentOfPath)
{
    std::list<QSaveFile> files;
    for (auto entry = contentOfPath.begin(); entry != contentOfPath.end(); ++entry) {
        QSaveFile& file = files.emplace_back(entry.key());
        // Flushed first, so that a full disk is noticed before any earlier file is replaced.
        if (!file.open(QIODevice::WriteOnly) || file.write(*entry) != entry->size() || !file.flush())
            throwUnwritten(file);
    }
    for (QSaveFile& file : files)
        if (!file.commit())
            throwUnwritten(file);
}

} // namespace roadmend
