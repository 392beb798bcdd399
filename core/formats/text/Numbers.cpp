#include "core/formats/text/Numbers.h"

#include <QRegularExpression>

#include <cmath>

namespace roadmend {
namespace {

/// With ASCII digits and signs, and one kind of space.
QString plainDigits(QStringView text)
{
    QString plain;
    for (const QChar letter : text) {
        if (letter.isDigit())
            plain += QChar('0' + letter.digitValue());
        else if (letter == u'−' || letter == u'–')
            plain += '-';
        else if (letter >= u'＋' && letter <= u'．')
            plain += QString(letter).normalized(QString::NormalizationForm_KC);
        else if (letter.isSpace() || letter == '\'' || letter == u'’')
            plain += ' ';
        else if (letter.category() != QChar::Other_Format)
            plain += letter;
    }
    return plain.trimmed();
}

} // namespace

std::optional<double> parseNumber(QStringView text, LoneMark loneMark)
{
    QString plain = plainDigits(text);
    // The second form of grouping is the Indian one: 12,34,567.
    static const QRegularExpression grouped(R"(^[+-]?[1-9]\d{0,2}([ .,])(?:\d{2,3}\1)*\d{3}(?:(?!\1)[.,]\d*)?$)");
    if (const QRegularExpressionMatch match = grouped.match(plain); match.hasMatch()) {
        const QChar mark = match.capturedView(1).front();
        const bool isLone = mark != ' ' && plain.count('.') + plain.count(',') == 1;
        if (!isLone || loneMark == LoneMark::Thousands)
            plain.remove(mark);
    }
    bool isNumber = false;
    const double number = plain.replace(',', '.').toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

bool isAmbiguousNumber(QStringView text)
{
    return (text.contains('.') || text.contains(',')) &&
           parseNumber(text, LoneMark::Decimal) != parseNumber(text, LoneMark::Thousands);
}

LoneMark loneMarkOfCounts(const QStringList& column)
{
    const auto markOf = [](const QString& text) { return text.lastIndexOf('.') > text.lastIndexOf(',') ? '.' : ','; };
    const auto ambiguous = std::ranges::find_if(column, [](const QString& text) { return isAmbiguousNumber(text); });
    if (ambiguous == column.end())
        return LoneMark::Decimal;
    const char mark = markOf(*ambiguous);
    // "12.500" beside "7.000" is written to three decimals far more often than both are round thousands.
    int withMark = 0;
    int endingInZeros = 0;
    for (const QString& text : column) {
        if (text.count(mark) != 1 || markOf(text) != mark || !parseNumber(text))
            continue;
        if (!isAmbiguousNumber(text))
            return LoneMark::Decimal;
        ++withMark;
        endingInZeros += text.trimmed().endsWith("000") ? 1 : 0;
    }
    return withMark > 2 && withMark == column.size() && endingInZeros == withMark ? LoneMark::Decimal
                                                                                  : LoneMark::Thousands;
}

std::optional<double> parseCoordinate(QStringView text, LoneMark loneMark)
{
    if (const std::optional<double> number = parseNumber(text, loneMark))
        return number;
    // O is east in German and west in Spanish, so it is not read.
    static const QRegularExpression angle(
        QStringLiteral(R"(^([NSEW]?)\s*([-−]?)(\d[\d.,]*)(?:(?:\s*[°º˚d度:-]\s*|\s+)(?:(\d[\d.,]*))"
                       R"((?:(?:\s*['′’´m分:-]\s*|\s+)(?:(\d[\d.,]*)\s*(?:["″”秒]|''|′′|’’|´´)?)?)?)?)?\s*([NSEW]?)$)"),
        QRegularExpression::CaseInsensitiveOption);
    QString plain = text.trimmed().toString();
    for (const auto& [word, letter] : {std::pair(u"北緯", u"N"), {u"南緯", u"S"}, {u"東経", u"E"}, {u"西経", u"W"}})
        plain.replace(QString::fromUtf16(word), QString::fromUtf16(letter));
    const QRegularExpressionMatch match = angle.match(plain);
    const std::optional<double> degrees = parseNumber(match.capturedView(3));
    const double minutes = parseNumber(match.capturedView(4)).value_or(0);
    const double seconds = parseNumber(match.capturedView(5)).value_or(0);
    const auto hasFractionBeforeMore = [&](int part) {
        return match.hasCaptured(part + 1) &&
               (match.capturedView(part).contains('.') || match.capturedView(part).contains(','));
    };
    if (!degrees || *degrees > 360 || minutes >= 60 || seconds > 60 || hasFractionBeforeMore(3) ||
        hasFractionBeforeMore(4))
        return {};
    const QString compass = (match.captured(1) + match.captured(6)).toUpper();
    const bool negative = match.capturedLength(2) > 0 || compass == "S" || compass == "W";
    return (negative ? -1 : 1) * (*degrees + minutes / 60 + seconds / 3600);
}

std::optional<double> parseMeasure(QStringView text, LoneMark loneMark)
{
    if (const std::optional<double> number = parseNumber(text, loneMark))
        return number;
    static const QRegularExpression form(
        R"(^(?:\p{L}{1,4}\.?\s*)?(\d[\d.,]*)(?:\s*\+\s*(\d[\d.,]*))?\s*\p{L}{0,5}\.?$)");
    const QRegularExpressionMatch match = form.match(text.trimmed().toString());
    const std::optional<double> whole = parseNumber(match.capturedView(1), loneMark);
    return whole ? std::optional(*whole + parseNumber(match.capturedView(2)).value_or(0) / 1000) : std::nullopt;
}

bool meansNothing(QStringView text)
{
    static const QStringList words{"", "-", "--", "–", "—", ".", "na", "n/a", "#n/a", "nan", "null", "none", "\\n"};
    return text.trimmed().size() <= 4 && words.contains(text.trimmed(), Qt::CaseInsensitive);
}

} // namespace roadmend
