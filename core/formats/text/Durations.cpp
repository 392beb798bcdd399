#include "core/formats/text/Durations.h"

#include "core/formats/text/Words.h"

#include <QRegularExpression>

#include <array>

namespace roadmend {
namespace {

std::optional<double> secondsPerUnitIn(const QString& word)
{
    constexpr std::array units{"unit.seconds", "unit.minutes", "unit.hours", "unit.days", "unit.weeks"};
    constexpr std::array seconds{1.0, 60.0, 3600.0, 86400.0, 604800.0};
    const int unit = Phrase(word).best(units);
    return unit < 0 ? std::nullopt : std::optional(seconds[unit]);
}

} // namespace

std::optional<double> secondsPerUnitOf(const QString& columnName)
{
    // An abbreviation counts only in brackets or at the end: "min repair time" is not in minutes.
    static const QRegularExpression bracketed(R"([(\[（]([^)\]）]+)[)\]）])");
    static const QRegularExpression plural(R"((?<=\p{L})\(s\)|['’]s\b)");
    const QString name = QString(columnName).remove(plural);
    const QStringList words = Phrase(name).words();
    for (const QString& part : {bracketed.match(name).captured(1), words.value(words.size() - 1), name})
        if (const std::optional<double> seconds = secondsPerUnitIn(part))
            return seconds;
    return {};
}

std::optional<double> parseDuration(const QString& text, double secondsPerUnit, LoneMark mark)
{
    if (const std::optional<double> number = parseNumber(text, mark))
        return *number * secondsPerUnit;
    static const QRegularExpression clock(R"(^(\d+)[:h]([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$)");
    if (const QRegularExpressionMatch match = clock.match(text); match.hasMatch())
        return 3600 * match.captured(1).toDouble() + 60 * match.captured(2).toDouble() + match.captured(3).toDouble();
    static const QRegularExpression iso(R"(^P(\d+[DW])?T?(?=\d|$))");
    static const QRegularExpression amount(R"(\G[\s,]*(\d[\d.,]*)\s*(\p{L}+)\.?)");
    const QString amounts = QString(text).replace(iso, "\\1");
    double seconds = 0;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : amount.globalMatch(amounts)) {
        const std::optional<double> number = parseNumber(match.captured(1));
        const std::optional<double> unit = secondsPerUnitIn(match.captured(2));
        if (!number || !unit)
            return {};
        seconds += *number * *unit;
        end = match.capturedEnd();
    }
    return end > 0 && end == amounts.size() ? std::optional(seconds) : std::nullopt;
}

} // namespace roadmend
