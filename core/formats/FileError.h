#pragma once

#include <QString>

#include <stdexcept>

namespace roadmend {

/// A file cannot be read or written. The message is translated plain text that names the file, the cause and
/// the remedy.
class FileError : public std::runtime_error {
public:
    explicit FileError(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace roadmend
