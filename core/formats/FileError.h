#pragma once

#include <QString>
#include <QStringList>

#include <stdexcept>

namespace roadmend {

/// A file cannot be read or written. The message is translated plain text that names the file, the cause and
/// the remedy.
class FileError : public std::runtime_error {
public:
    explicit FileError(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// A file can be read in several likely ways that give different answers, so the user has to choose.
class OpenQuestion : public FileError {
public:
    OpenQuestion(const QString& message, QString settingToChoose, QStringList likely)
        : FileError(message), setting(std::move(settingToChoose)), answers(std::move(likely))
    {
    }

    /// Named as in a ReadingLine.
    QString setting;
    /// The likeliest first; there may be none.
    QStringList answers;
};

} // namespace roadmend
