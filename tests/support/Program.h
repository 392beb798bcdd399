#pragma once

#include <QJsonDocument>
#include <QStringList>

namespace roadmend::test {

struct Answer {
    /// -1 when the program did not start, crashed or hung.
    int status = -1;
    QString output;
    QString errors;

    QJsonDocument json() const { return QJsonDocument::fromJson(output.toUtf8()); }
};

Answer runProgram(const QString& program, const QStringList& arguments, const QString& folder = {});
Answer runCli(const QStringList& arguments, const QString& folder = {});
/// Empty when the file cannot be read.
QByteArray contentOf(const QString& path);

} // namespace roadmend::test
