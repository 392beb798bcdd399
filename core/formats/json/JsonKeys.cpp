#include "core/formats/json/JsonKeys.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"

#include <QJsonDocument>

#include <numeric>

namespace roadmend {
namespace {

int editDistance(const QString& a, const QString& b)
{
    std::vector<int> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        int diagonal = row[0]++;
        for (qsizetype at = 1; at <= b.size(); ++at)
            diagonal = std::exchange(
                row[at], std::min({row[at] + 1, row[at - 1] + 1, diagonal + (letter == b[at - 1] ? 0 : 1)}));
    }
    return row.back();
}

} // namespace

JsonKeys::JsonKeys(QJsonObject object, JsonFile& file) : m_object(std::move(object)), m_file(file) {}

JsonKeys::JsonKeys(QJsonObject object, const JsonKeys& parent, const char* key, qsizetype index)
    : m_object(std::move(object)), m_file(parent.m_file), m_parent(&parent), m_key(key), m_index(index)
{
}

QJsonValue JsonKeys::value(const char* key)
{
    m_asked.append(key);
    const QJsonValue found = m_object.value(QLatin1String(key));
    return found.isUndefined() ? QJsonValue() : found;
}

bool JsonKeys::has(const char* key)
{
    return !value(key).isNull();
}

void JsonKeys::require(const char* key)
{
    if (!has(key))
        fail(key, FileText::tr("It is missing."));
}

std::optional<QString> JsonKeys::text(const char* key)
{
    const QJsonValue found = value(key);
    if (found.isNull())
        return {};
    if (!found.isString())
        fail(key, FileText::tr("It must be text in quotes."));
    return found.toString();
}

QString JsonKeys::identifier(const char* key)
{
    const QJsonValue found = value(key);
    if (found.isDouble() && static_cast<double>(found.toInteger()) == found.toDouble())
        return QString::number(found.toInteger());
    return text(key).value_or(QString());
}

std::optional<double> JsonKeys::number(const char* key, double lowest, double highest)
{
    const QJsonValue found = value(key);
    if (found.isNull())
        return {};
    if (!found.isDouble())
        fail(key, FileText::tr("It must be a number, without quotes."));
    const double amount = found.toDouble();
    if (amount < 0 && lowest == 0)
        fail(key, FileText::tr("It is %1, but must not be negative.").arg(amount));
    if (amount < lowest || amount > highest)
        fail(key, FileText::tr("It is %1, but must be between %2 and %3.").arg(amount).arg(lowest).arg(highest));
    return amount;
}

std::optional<qint64> JsonKeys::wholeNumber(const char* key, qint64 lowest, qint64 highest)
{
    const std::optional<double> amount = number(key, static_cast<double>(lowest), static_cast<double>(highest));
    if (amount && *amount != std::floor(*amount))
        fail(key, FileText::tr("It must be a whole number."));
    return amount ? std::optional(value(key).toInteger()) : std::nullopt;
}

std::optional<bool> JsonKeys::flag(const char* key)
{
    const QJsonValue found = value(key);
    if (found.isNull())
        return {};
    if (!found.isBool())
        fail(key, FileText::tr("It must be true or false, without quotes."));
    return found.toBool();
}

Point JsonKeys::toPoint(const char* key, const QJsonValue& pair) const
{
    const auto isCoordinate = [](const QJsonValue& part) {
        return part.isDouble() && std::abs(part.toDouble()) <= limits::coordinate;
    };
    if (pair.toArray().size() != 2 || !isCoordinate(pair[0]) || !isCoordinate(pair[1]))
        fail(key, FileText::tr("A position must be two numbers, [x, y], in the roads’ coordinate system."));
    return {pair[0].toDouble(), pair[1].toDouble()};
}

std::optional<Point> JsonKeys::point(const char* key)
{
    const QJsonValue found = value(key);
    return found.isNull() ? std::nullopt : std::optional(toPoint(key, found));
}

std::vector<Point> JsonKeys::points(const char* key, int maxCount)
{
    std::vector<Point> result;
    for (const QJsonValue pair : list(key, maxCount))
        result.push_back(toPoint(key, pair));
    return result;
}

std::optional<int> JsonKeys::indexIn(const char* key, Names names)
{
    const std::optional<QString> word = text(key);
    if (!word)
        return {};
    for (int index = 0; index < std::ssize(names); ++index)
        if (word->trimmed().compare(QLatin1String(names[index]), Qt::CaseInsensitive) == 0)
            return index;
    fail(key, FileText::tr("It is “%1”, but must be one of: %2.")
                  .arg(word->left(40), QStringList(names.begin(), names.end()).join(", ")));
}

JsonKeys JsonKeys::object(const char* key)
{
    const QJsonValue found = value(key);
    if (!found.isNull() && !found.isObject())
        fail(key, FileText::tr("It must be an object in curly brackets."));
    return {found.toObject(), *this, key, -1};
}

QJsonArray JsonKeys::list(const char* key, int maxCount)
{
    const QJsonValue found = value(key);
    if (!found.isNull() && !found.isArray())
        fail(key, FileText::tr("It must be a list in square brackets."));
    QJsonArray items = found.toArray();
    if (items.size() > maxCount)
        fail(key, FileText::tr("It has %1 items, and the limit is %2.").arg(items.size()).arg(maxCount));
    return items;
}

void JsonKeys::forEach(const char* key, int maxCount, const std::function<void(JsonKeys&)>& read)
{
    const QJsonArray items = list(key, maxCount);
    for (qsizetype index = 0; index < items.size(); ++index) {
        if (!items[index].isObject())
            fail(key, FileText::tr("Item %1 must be an object in curly brackets.").arg(index + 1));
        JsonKeys item(items[index].toObject(), *this, key, index);
        read(item);
    }
}

std::string JsonKeys::unknownKeys()
{
    QJsonObject unknown;
    for (auto entry = m_object.constBegin(); entry != m_object.constEnd(); ++entry) {
        const QString key = entry.key();
        if (std::ranges::any_of(m_asked, [&](const char* asked) { return key == QLatin1String(asked); }))
            continue;
        unknown.insert(key, entry.value());
        constexpr int maxWarnings = 50;
        if (m_file.warnings.size() >= maxWarnings)
            continue;
        const QString shown = key.left(40);
        const auto likely = std::ranges::find_if(m_asked, [&](const char* asked) {
            return editDistance(shown.toLower(), asked) <= std::min<qsizetype>(2, shown.size() / 2);
        });
        const QString sentence =
            likely == m_asked.end()
                ? FileText::tr("The key “%1” is not known and has no effect.").arg(pathOf(shown, false))
                : FileText::tr("The key “%1” is not known and has no effect. Did you mean “%2”?")
                      .arg(pathOf(shown, false), *likely);
        if (!m_file.warnings.contains(sentence))
            warn(sentence);
    }
    return unknown.isEmpty() ? std::string() : QJsonDocument(unknown).toJson(QJsonDocument::Compact).toStdString();
}

QString JsonKeys::pathOf(const QString& key, bool withIndices) const
{
    if (!m_parent)
        return key;
    const QString index = withIndices && m_index >= 0 ? QStringLiteral("[%1]").arg(m_index) : QString();
    return m_parent->pathOf(m_key, withIndices) + index + '.' + key;
}

void JsonKeys::fail(const char* key, const QString& cause) const
{
    throw KeyError(m_file.path, pathOf(key, true), cause);
}

KeyError::KeyError(const QString& path, QString wrongKey, QString why)
    : FileError(FileText::tr("%1 cannot be opened because of the key “%2”. %3 Correct it in a text editor, or "
                             "open an earlier copy.")
                    .arg(shownPath(path), wrongKey, why)),
      key(std::move(wrongKey)),
      cause(std::move(why))
{
}

} // namespace roadmend
