#include "core/formats/text/Encoding.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"

#include <QFile>
#include <QFileInfo>
#include <QStringDecoder>

namespace roadmend {

std::optional<QString> decodeUnicode(const QByteArray& bytes)
{
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    // Unmarked UTF-16 shows in the zero halves of its digits and punctuation.
    if (const qsizetype zero = bytes.left(64).indexOf('\0'); !encoding && bytes.left(64).count('\0') >= 3)
        encoding = zero % 2 == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (decoder.hasError())
        return {};
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    return text;
}

QByteArray readWholeFile(const QString& path, qint64 maxBytes)
{
    QFile file(path);
    if (!QFileInfo(path).isFile())
        throw FileError(FileText::tr("There is no file %1. Check the name and the folder.").arg(shownPath(path)));
    if (file.size() > maxBytes)
        throw FileError(FileText::tr("%1 is larger than the limit of %2 MB. Cut it down to the region of the event.")
                            .arg(shownPath(path), QString::number(maxBytes / limits::megabyte)));
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError)
        throw FileError(FileText::tr("%1 could not be read: %2. Check that you may read it and that no other "
                                     "program has locked it.")
                            .arg(shownPath(path), file.errorString()));
    return bytes;
}

} // namespace roadmend
