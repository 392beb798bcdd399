#pragma once

#include "core/formats/FileError.h"
#include "core/network/Geometry.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QVarLengthArray>

#include <functional>
#include <optional>

namespace roadmend {

/// The file being read, and what there is to say about it.
struct JsonFile {
    QString path;
    QStringList warnings;
};

/// A file cannot be opened because of the value of one key.
class KeyError : public FileError {
public:
    KeyError(const QString& path, QString wrongKey, QString why);

    QString key;
    QString cause;
};

/// Reads the keys of one JSON object. A wrong value throws a KeyError.
/// A null counts as left out.
class JsonKeys {
public:
    using Names = std::span<const char* const>;

    JsonKeys(QJsonObject object, JsonFile& file);

    bool has(const char* key);
    void require(const char* key);
    QJsonValue value(const char* key);
    std::optional<QString> text(const char* key);
    std::string utf8(const char* key) { return text(key).value_or(QString()).toStdString(); }
    /// Text, or a whole number as its text.
    QString identifier(const char* key);
    std::optional<double> number(const char* key, double lowest, double highest);
    std::optional<qint64> wholeNumber(const char* key, qint64 lowest, qint64 highest);
    std::optional<bool> flag(const char* key);
    std::optional<Point> point(const char* key);
    std::vector<Point> points(const char* key, int maxCount);
    /// `names` follows the order of the enumeration.
    template <typename Enum>
    std::optional<Enum> choice(const char* key, Names names)
    {
        const std::optional<int> index = indexIn(key, names);
        return index ? std::optional(static_cast<Enum>(*index)) : std::nullopt;
    }
    /// Empty when the key is left out. It refers to this object, so it must not outlive it.
    JsonKeys object(const char* key);
    QJsonArray list(const char* key, int maxCount);
    void forEach(const char* key, int maxCount, const std::function<void(JsonKeys&)>& read);

    /// Warns of the keys that were never asked for, and gives them as a JSON object.
    std::string unknownKeys();
    [[noreturn]] void fail(const char* key, const QString& cause) const;
    void warn(const QString& sentence) { m_file.warnings.append(sentence); }
    const QJsonObject& json() const { return m_object; }
    const QString& filePath() const { return m_file.path; }

private:
    JsonKeys(QJsonObject object, const JsonKeys& parent, const char* key, qsizetype index);
    QString pathOf(const QString& key, bool withIndices) const;
    std::optional<int> indexIn(const char* key, Names names);
    Point toPoint(const char* key, const QJsonValue& pair) const;

    QJsonObject m_object;
    JsonFile& m_file;
    const JsonKeys* m_parent = nullptr;
    const char* m_key = nullptr;
    qsizetype m_index = -1;
    QVarLengthArray<const char*, 16> m_asked;
};

inline QJsonArray toJson(Point point)
{
    return {point.x, point.y};
}

template <typename Enum>
QLatin1String nameOf(Enum value, JsonKeys::Names names)
{
    return QLatin1String(names[static_cast<int>(value)]);
}

} // namespace roadmend
