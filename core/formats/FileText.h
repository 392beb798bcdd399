#pragma once

#include <QCoreApplication>
#include <QDir>
#include <QStringList>

namespace roadmend {

/// The translation context of everything that is said about files.
class FileText {
    Q_DECLARE_TR_FUNCTIONS(FileText)
};

/// A path as the user's system writes it.
inline QString shownPath(const QString& path)
{
    return QDir::toNativeSeparators(path);
}

/// The first few items, for a message that must stay readable.
inline QString firstFew(const QStringList& items, int count = 10)
{
    return items.mid(0, count).join(", ") + (items.size() > count ? QStringLiteral(", …") : QString());
}

} // namespace roadmend
