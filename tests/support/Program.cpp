#include "tests/support/Program.h"

#include "tests/support/Suite.h"

#include <QFile>
#include <QProcess>

namespace roadmend::test {

Answer runProgram(const QString& program, const QStringList& arguments, const QString& folder)
{
    constexpr int patienceMs = 600'000;
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    if (!process.waitForFinished(patienceMs) || process.exitStatus() != QProcess::NormalExit)
        return {.errors = program + ": " + process.errorString() + '\n' + process.readAllStandardError()};
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

Answer runCli(const QStringList& arguments, const QString& folder)
{
    return runProgram(programPath("roadmend-cli"), arguments, folder);
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace roadmend::test
