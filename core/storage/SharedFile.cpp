#include "core/storage/SharedFile.h"

#include "core/formats/FileText.h"

#include <QDateTime>
#include <QLocale>

namespace roadmend {
namespace {

constexpr int renewalMs = 60'000;
/// A process on another computer cannot be asked whether it lives. This also allows for clocks that differ.
constexpr int staleMs = 10 * renewalMs;
constexpr int emptyMs = 500;
/// QLockFile writes five lines, of which the third names the computer. Ours follow.
enum LockLine { ComputerLine = 2, UserLine = 5, SinceLine };

/// Beside the file itself, and not beside a link to it.
QString lockPathOf(const QString& path)
{
    const QFileInfo file(path);
    return (file.exists() ? file.canonicalFilePath() : file.absoluteFilePath()) + ".lock";
}

} // namespace

SharedFile::SharedFile(const QString& path, FileStamp read) : m_path(path), m_lockPath(lockPathOf(path)), m_stamp(read)
{
    QObject::connect(&m_renewal, &QTimer::timeout, &m_renewal, [this] {
        if (QFile file(m_lockPath); holdsLock() && file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly))
            file.setFileTime(QDateTime::currentDateTimeUtc(), QFile::FileModificationTime);
    });
    m_renewal.start(renewalMs);
    whoElseHasIt();
}

SharedFile::~SharedFile()
{
    holdsLock();
}

bool SharedFile::isAt(const QString& path) const
{
    return path == m_path || lockPathOf(path) == lockPathOf(m_path);
}

QByteArray SharedFile::lockText() const
{
    QFile file(m_lockPath);
    return file.open(QIODevice::ReadOnly) ? file.read(4096) : QByteArray();
}

bool SharedFile::holdsLock()
{
    if (!m_lock)
        return false;
    if (const QByteArray text = lockText(); text == m_signed || text.isEmpty())
        return !text.isEmpty();
    // A colleague took it over while this computer slept. Destroying our QLockFile would delete their lock.
    static auto* const lost = new std::vector<std::unique_ptr<QLockFile>>;
    lost->push_back(std::move(m_lock));
    return false;
}

QString SharedFile::whoElseHasIt()
{
    if (holdsLock())
        return {};
    m_lock.reset();
    auto lock = std::make_unique<QLockFile>(m_lockPath);
    lock->setStaleLockTime(staleMs);
    QFile file(m_lockPath);
    // A program that was killed as it made its lock leaves an empty one. A live one fills it at once.
    const auto isEmpty = [&file] { return file.exists() && file.size() == 0; };
    if (isEmpty() && !lock->tryLock(emptyMs) && isEmpty())
        lock->removeStaleLockFile();
    if (lock->isLocked() || lock->tryLock()) {
        // Another user can remove a stale lock only if they may write to it.
        file.setPermissions(file.permissions() | QFile::ReadGroup | QFile::WriteGroup | QFile::ReadOther |
                            QFile::WriteOther);
        const QString user = qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QFileInfo(file).owner()));
        if (file.open(QIODevice::Append | QIODevice::Unbuffered))
            file.write((user + '\n' + QDateTime::currentDateTimeUtc().toString(Qt::ISODate) + '\n').toUtf8());
        m_signed = lockText();
        m_lock = std::move(lock);
        return {};
    }
    if (m_lock || lock->error() != QLockFile::LockFailedError)
        return {};
    const QStringList lines = QString::fromUtf8(lockText()).split('\n');
    const QDateTime since = QDateTime::fromString(lines.value(SinceLine), Qt::ISODate);
    return FileText::tr("%1 has had %2 open on the computer %3 since %4.")
        .arg(lines.value(UserLine).isEmpty() ? FileText::tr("Somebody") : lines[UserLine], shownPath(m_path),
             lines.value(ComputerLine, "?"),
             QLocale().toString((since.isValid() ? since : QFileInfo(file).lastModified()).toLocalTime(),
                                QLocale::ShortFormat));
}

void SharedFile::claim()
{
    if (const QString holder = whoElseHasIt(); !holder.isEmpty())
        throw FileError(holder + ' ' +
                        FileText::tr("Nothing was saved. Choose another name, or ask them to close it."));
}

bool SharedFile::hasChangedOnDisk() const
{
    return QFileInfo::exists(m_path) && stampOf(m_path) != m_stamp;
}

void SharedFile::save(const ScenarioFile& scenarioFile)
{
    claim();
    saveScenarioFile(scenarioFile, m_path);
    m_stamp = stampOf(m_path);
}

} // namespace roadmend
