#include "core/formats/vector/ShapefileParts.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/text/CodePage.h"

#include <QtEndian>

namespace roadmend {
namespace {

constexpr int shapeHeaderBytes = 100;
constexpr int dbfHeaderBytes = 32;

void checkStatedLength(const QString& path, const QString& ending, const QString& nameForMessages)
{
    const QByteArray header = readVirtualFile(path, shapeHeaderBytes);
    if (header.size() < shapeHeaderBytes || qFromBigEndian<quint32>(header.constData()) != 9994)
        throwDamaged(nameForMessages, FileText::tr("the .%1 does not begin like a shapefile").arg(ending));
    const qint64 stated = 2 * qint64{qFromBigEndian<quint32>(header.constData() + 24)};
    if (virtualFileSize(path) < stated)
        throwDamaged(nameForMessages,
                     FileText::tr("the .%1 has %2 of its %3 bytes").arg(ending).arg(virtualFileSize(path)).arg(stated));
}

} // namespace

QString sidecarOf(const QString& path, const QString& ending)
{
    const QString stem = path.left(path.lastIndexOf('.') + 1);
    for (const QString& candidate : {stem + ending, stem + ending.toUpper()})
        if (virtualFileSize(candidate) >= 0)
            return candidate;
    return {};
}

void checkShapefileIsWhole(const QString& shpPath, const QString& nameForMessages)
{
    checkStatedLength(shpPath, "shp", nameForMessages);
    const QString shx = sidecarOf(shpPath, "shx");
    if (!shx.isEmpty())
        checkStatedLength(shx, "shx", nameForMessages);
    const QString dbf = sidecarOf(shpPath, "dbf");
    if (dbf.isEmpty())
        return;
    const QByteArray header = readVirtualFile(dbf, dbfHeaderBytes).leftJustified(dbfHeaderBytes, '\x7f');
    const qint64 records = qFromLittleEndian<quint32>(header.constData() + 4);
    const qint64 stated = qFromLittleEndian<quint16>(header.constData() + 8) +
                          records * qFromLittleEndian<quint16>(header.constData() + 10);
    if (virtualFileSize(dbf) < stated)
        throwDamaged(nameForMessages, FileText::tr("the .dbf is shorter than its header says"));
    if (shx.isEmpty())
        return;
    const qint64 shapes =
        (2 * qint64{qFromBigEndian<quint32>(readVirtualFile(shx, shapeHeaderBytes).constData() + 24)} -
         shapeHeaderBytes) /
        8;
    if (shapes != records)
        throwDamaged(nameForMessages,
                     FileText::tr("it has %1 shapes, but the .dbf has %2 rows").arg(shapes).arg(records));
}

QString copyShapefile(const QString& shpPath, const MemoryFolder& folder)
{
    for (const QString ending : {"dbf", "prj"})
        if (const QString part = sidecarOf(shpPath, ending); !part.isEmpty())
            folder.write("copy." + ending, readVirtualFile(part, limits::unzippedBytes));
    return folder.write("copy.shp", readVirtualFile(shpPath, limits::unzippedBytes));
}

TableEncoding encodingOfShapefile(const QString& shpPath, const QString& declaredInDbf)
{
    const QByteArray table = readVirtualFile(sidecarOf(shpPath, "dbf"), limits::tableBytes);
    const QString cpg = QString::fromUtf8(readVirtualFile(sidecarOf(shpPath, "cpg"), 64));
    const QString declared = standardEncodingName(cpg.isEmpty() ? declaredInDbf : cpg);
    const qsizetype firstRecord = table.size() < dbfHeaderBytes ? 0 : qFromLittleEndian<quint16>(table.constData() + 8);
    QByteArray words = wordsBeyondAscii(QByteArrayView(table).sliced(std::min(firstRecord, table.size())));
    for (qsizetype field = dbfHeaderBytes; field + dbfHeaderBytes <= std::min(firstRecord, table.size());
         field += dbfHeaderBytes)
        words += wordsBeyondAscii(QByteArray(table.mid(field, 10).constData()));
    if (words.isEmpty())
        return {{declared.isEmpty() ? "UTF-8" : declared}};
    const EncodingGuess guess = guessEncoding(words, declared);
    return {guess, guess.name != declared && guess.name != "UTF-8"};
}

} // namespace roadmend
