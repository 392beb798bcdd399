#include "app/cli/ReadingOutput.h"

#include "app/cli/Command.h"

#include <QFileInfo>
#include <QJsonObject>

#include <cstdio>

namespace roadmend {
namespace {

QString optionFor(const QString& setting, const QString& prefix)
{
    static const QStringList ofAnyFile{"layer", "crs",  "encoding",  "x-field",        "y-field",
                                       "order", "band", "key-field", "join-key-field", "repeats"};
    if (setting.isEmpty())
        return {};
    // --name-field has always been that of the places.
    if (setting == "name-field")
        return prefix.isEmpty() ? "--road-name-field" : "--name-field";
    if (setting == "status-field" && !prefix.isEmpty())
        return "--closed-field";
    return "--" + (!prefix.isEmpty() && ofAnyFile.contains(setting) ? prefix + '-' : QString()) + setting;
}

} // namespace

void printReading(const QString& path, const Reading& reading, const QString& prefix)
{
    QStringList lines{Cli::tr("%1 is read like this:").arg(QFileInfo(path).fileName())};
    for (const ReadingLine& line : reading.lines) {
        const QString value = line.samples.isEmpty() ? line.value : line.value + " (" + line.samples.join("; ") + ')';
        lines.append("  " + line.label.leftJustified(20) + ' ' + value.leftJustified(48) + ' ' +
                     optionFor(line.setting, prefix));
    }
    std::fputs((lines.join('\n') + '\n').toUtf8().constData(), stderr);
}

QJsonArray readingToJson(const Reading& reading, const QString& prefix)
{
    QJsonArray list;
    for (const ReadingLine& line : reading.lines)
        list.append(QJsonObject{{"what", line.label},
                                {"value", line.value},
                                {"samples", QJsonArray::fromStringList(line.samples)},
                                {"option", optionFor(line.setting, prefix)}});
    return list;
}

void askByOption(const OpenQuestion& question, const QString& prefix)
{
    const QString option = optionFor(question.setting, prefix);
    throw UsageError(question.message() + '\n' +
                     (question.answers.isEmpty()
                          ? Cli::tr("Add %1 to the call.").arg(option)
                          : Cli::tr("Add %1 to the call, such as %1 \"%2\".").arg(option, question.answers.front())));
}

} // namespace roadmend
