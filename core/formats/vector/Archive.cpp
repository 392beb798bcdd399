#include "core/formats/vector/Archive.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/GdalSupport.h"

#include <QFileInfo>

#include <cpl_string.h>

namespace roadmend {
namespace {

void checkUnpackedSize(const QString& path, qint64 bytes, qint64 maxBytes)
{
    const qint64 allowed =
        std::clamp<qint64>(QFileInfo(path).size() * limits::zipExpansion, limits::tableBytes, maxBytes);
    if (bytes > allowed)
        throw FileError(FileText::tr("%1 unpacks to more than the limit of %2 MB for an archive of its size. If you "
                                     "trust it, unpack it and open the file inside.")
                            .arg(shownPath(path), QString::number(allowed / limits::megabyte)));
}

} // namespace

QString zipRoot(const QString& path)
{
    return "/vsizip/{" + path + "}/";
}

QStringList listZip(const QString& path, qint64 maxBytes)
{
    const CPLStringList entries(VSIReadDirRecursive(qUtf8Printable(zipRoot(path).chopped(1))));
    if (entries.empty())
        throwDamaged(path, FileText::tr("the archive has no list of contents"));
    QStringList names;
    qint64 bytes = 0;
    for (int index = 0; index < entries.size(); ++index) {
        const QString name = QString::fromUtf8(entries[index]);
        // macOS adds a shadow of each file, with the same ending.
        if (name.startsWith("__MACOSX") || QFileInfo(name).fileName().startsWith("._"))
            continue;
        names.append(name.endsWith('/') ? name.chopped(1) : name);
        bytes += std::clamp<qint64>(virtualFileSize(zipRoot(path) + name), 0, limits::unzippedBytes + 1);
        checkUnpackedSize(path, bytes, maxBytes);
    }
    names.sort();
    return names;
}

void checkGzipSize(const QString& path)
{
    // The size that the file states wraps at 4 GB and may be false, so it is unpacked and counted.
    const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file(VSIFOpenL(qUtf8Printable("/vsigzip/" + path), "rb"),
                                                             VSIFCloseL);
    QByteArray block(limits::megabyte, Qt::Uninitialized);
    for (qint64 bytes = 0; file && VSIFReadL(block.data(), block.size(), 1, file.get()) == 1;)
        checkUnpackedSize(path, bytes += block.size(), limits::unzippedBytes);
}

} // namespace roadmend
