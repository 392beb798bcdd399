#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace roadmend {

/// UTF-8, UTF-16 or UTF-32 text, with or without a byte-order mark; empty for anything else.
std::optional<QString> decodeUnicode(const QByteArray& bytes);

/// The whole file. Throws FileError, also when it is larger than `maxBytes`.
QByteArray readWholeFile(const QString& path, qint64 maxBytes);

} // namespace roadmend
