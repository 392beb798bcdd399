#include "core/formats/geo/GdalSupport.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"

#include <QFileInfo>

#include <cpl_error.h>
#include <cpl_vsi.h>

#include <atomic>

namespace roadmend {
namespace {

void CPL_STDCALL noteFailure(CPLErr severity, CPLErrorNum /*number*/, const char* message)
{
    auto* first = static_cast<QString*>(CPLGetErrorHandlerUserData());
    if (severity >= CE_Failure && first->isEmpty())
        *first = QString::fromUtf8(message).simplified().left(200);
}

} // namespace

GdalErrors::GdalErrors()
{
    CPLPushErrorHandlerEx(noteFailure, &m_first);
}

GdalErrors::~GdalErrors()
{
    CPLPopErrorHandler();
}

void GdalErrors::throwIfDamaged(const QString& path) const
{
    if (!m_first.isEmpty())
        throwDamaged(path, m_first);
}

void throwDamaged(const QString& path, const QString& detail)
{
    throw FileError(
        FileText::tr("%1 is damaged or cut short (%2). Copy or export it again.").arg(shownPath(path), detail));
}

QString checkedLocalPath(const QString& path)
{
    const QFileInfo file(path);
    QString absolute = file.absoluteFilePath();
    if (path.contains("://") || absolute.startsWith("/vsi"))
        throw FileError(FileText::tr("%1 is not a file on this computer. Download it first.").arg(path));
    if (!file.isFile() && !file.isDir())
        throw FileError(FileText::tr("There is no file %1. Check the name and the folder.").arg(shownPath(path)));
    if (!file.isReadable())
        throw FileError(FileText::tr("You may not read %1. Ask its owner for a copy.").arg(shownPath(path)));
    if (file.isFile() && file.size() == 0)
        throw FileError(FileText::tr("%1 is empty. Copy or export it again.").arg(shownPath(path)));
    return absolute;
}

MemoryFolder::MemoryFolder()
{
    static std::atomic<int> made;
    m_path = QStringLiteral("/vsimem/roadmend%1").arg(++made);
    VSIMkdir(qUtf8Printable(m_path), 0700);
}

MemoryFolder::~MemoryFolder()
{
    VSIRmdirRecursive(qUtf8Printable(m_path));
}

QString MemoryFolder::write(const QString& name, const QByteArray& content) const
{
    QString path = filePath(name);
    VSILFILE* file = VSIFOpenL(qUtf8Printable(path), "wb");
    if (!file)
        throw std::bad_alloc();
    const std::size_t written = VSIFWriteL(content.constData(), 1, content.size(), file);
    if (VSIFCloseL(file) != 0 || written != content.size())
        throw std::bad_alloc();
    return path;
}

qint64 virtualFileSize(const QString& path)
{
    VSIStatBufL status;
    return !path.isEmpty() && VSIStatL(qUtf8Printable(path), &status) == 0 ? static_cast<qint64>(status.st_size) : -1;
}

QByteArray readVirtualFile(const QString& path, qint64 maxBytes)
{
    const qint64 size = std::min(virtualFileSize(path), maxBytes);
    QByteArray bytes(std::max<qint64>(size, 0), Qt::Uninitialized);
    VSILFILE* file = size > 0 ? VSIFOpenL(qUtf8Printable(path), "rb") : nullptr;
    if (!file)
        return {};
    bytes.truncate(static_cast<qsizetype>(VSIFReadL(bytes.data(), 1, bytes.size(), file)));
    static_cast<void>(VSIFCloseL(file));
    return bytes;
}

} // namespace roadmend
