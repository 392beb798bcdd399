#include "core/formats/json/JsonText.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Encoding.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace roadmend {
namespace {

struct Nesting {
    int deepest = 0;
    int atEnd = 0;
    int closed = 0;
};

Nesting nestingOf(const QByteArray& json)
{
    Nesting nesting;
    bool inText = false;
    for (qsizetype at = 0; at < json.size(); ++at) {
        const char letter = json[at];
        if (letter == '"')
            inText = !inText;
        else if (inText)
            at += letter == '\\' ? 1 : 0;
        else if (letter == '[' || letter == '{')
            nesting.deepest = std::max(nesting.deepest, ++nesting.atEnd);
        else if (letter == ']' || letter == '}')
            --nesting.atEnd;
        nesting.closed += !inText && (letter == ']' || letter == '}') ? 1 : 0;
    }
    return nesting;
}

QByteArray compact(const QJsonValue& value)
{
    if (value.isObject())
        return QJsonDocument(value.toObject()).toJson(QJsonDocument::Compact);
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
}

} // namespace

QJsonObject readJsonFile(const QString& path)
{
    const std::optional<QString> text = decodeUnicode(readWholeFile(path, limits::scenarioBytes));
    if (!text)
        throw FileError(FileText::tr("%1 is not Unicode text. If you edited it, save it again with the encoding UTF-8.")
                            .arg(shownPath(path)));
    const QByteArray json = text->toUtf8();
    if (json.trimmed().isEmpty())
        throw FileError(FileText::tr("%1 is empty. Open an earlier copy.").arg(shownPath(path)));
    const Nesting nesting = nestingOf(json);
    if (nesting.deepest > limits::jsonNesting)
        throw FileError(FileText::tr("%1 is nested deeper than the limit of %2 levels, so it is not a scenario.")
                            .arg(shownPath(path), QString::number(limits::jsonNesting)));
    if (nesting.closed > limits::jsonContainers)
        throw FileError(FileText::tr("%1 has more than the limit of %2 lists and objects, so it is not a scenario.")
                            .arg(shownPath(path), QString::number(limits::jsonContainers)));
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (error.error != QJsonParseError::NoError) {
        if (nesting.atEnd > 0 && !json.endsWith("}\n") && !json.endsWith("}\r\n"))
            throw FileError(
                FileText::tr("%1 is cut short. Copy it again, or open an earlier copy.").arg(shownPath(path)));
        throw FileError(
            FileText::tr("%1 is not valid JSON at line %2: %3. Correct it in a text editor, or open an "
                         "earlier copy.")
                .arg(shownPath(path), QString::number(json.left(error.offset).count('\n') + 1), error.errorString()));
    }
    return document.object();
}

QByteArray toReadableJson(const QJsonObject& object, const QStringList& leadingKeys)
{
    QStringList keys = leadingKeys + object.keys();
    keys.removeDuplicates();
    QByteArrayList members;
    for (const QString& key : std::as_const(keys)) {
        const QJsonValue value = object[key];
        if (value.isUndefined())
            continue;
        QByteArrayList items;
        if (value[0].isObject())
            for (const QJsonValue item : value.toArray())
                items.append(compact(item));
        members.append(' ' + compact(key) + ": " +
                       (items.isEmpty() ? compact(value) : "[\n  " + items.join(",\n  ") + "\n ]"));
    }
    return "{\n" + members.join(",\n") + "\n}\n";
}

QJsonObject withUnknownKeys(QJsonObject known, QByteArrayView unknownKeys)
{
    if (unknownKeys.isEmpty())
        return known;
    const QJsonObject unknown = QJsonDocument::fromJson(unknownKeys.toByteArray()).object();
    for (auto entry = unknown.begin(); entry != unknown.end(); ++entry)
        if (!known.contains(entry.key()))
            known.insert(entry.key(), entry.value());
    return known;
}

} // namespace roadmend
