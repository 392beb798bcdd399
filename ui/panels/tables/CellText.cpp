#include "ui/panels/tables/CellText.h"

#include "core/formats/text/Numbers.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/DurationEdit.h"

#include <QLocale>
#include <QRegularExpression>

namespace roadmend {
namespace {

QString shortened(const QString& text)
{
    constexpr int longest = 40;
    return text.size() > longest ? text.left(longest) + QChar(0x2026) : text;
}

} // namespace

QString CellText::shown(const Column& column, int record)
{
    if (column.text)
        return column.text(record);
    const QVariant value = column.value(record);
    if (!value.isValid())
        return {};
    const double number = value.toDouble();
    switch (column.kind) {
    case Column::Kind::Number: return Wording::number(number, number == std::floor(number) ? 0 : column.decimals);
    case Column::Kind::Duration: return Wording::duration(std::llround(number));
    case Column::Kind::Choice: return column.choices().value(value.toInt());
    default: return value.toString();
    }
}

QString CellText::typed(const Column& column, int record)
{
    QString text = shown(column, record);
    if (text.isEmpty() || (!column.set && column.kind != Column::Kind::Number))
        return text;
    const QVariant value = column.value(record);
    const double number = value.toDouble();
    QLocale plain;
    plain.setNumberOptions(QLocale::OmitGroupSeparator);
    switch (column.kind) {
    case Column::Kind::Number: return plain.toString(number, 'f', number == std::floor(number) ? 0 : column.decimals);
    case Column::Kind::Duration: return Wording::duration(std::llround(number));
    case Column::Kind::Choice: return column.choices().value(value.toInt(), text);
    default: return value.toString();
    }
}

CellText::Value CellText::read(const Column& column, const QString& text)
{
    const QString plain = text.trimmed();
    if (!column.set)
        return {{}, tr("This column cannot be changed, and “%1” is not what it holds here.").arg(shortened(plain))};
    if (column.kind == Column::Kind::Text)
        return {plain, column.refusal ? column.refusal(plain) : QString()};
    if (column.kind == Column::Kind::Choice)
        return readChoice(column, plain);
    // A column with a wording of its own shows zero as nothing.
    if (plain.isEmpty())
        return {0.0, column.text ? QString() : tr("It needs a value.")};
    if (column.kind == Column::Kind::Number)
        return readNumber(column, plain);
    if (const std::optional<int> seconds = DurationEdit::parseSeconds(plain))
        return {static_cast<double>(*seconds * oneSecond)};
    return {{}, tr("“%1” is not a length of time. Write it as 2 h 30 min, 2:30, 45 min or 2.5.").arg(shortened(plain))};
}

CellText::Value CellText::readNumber(const Column& column, const QString& text)
{
    const std::optional<double> number =
        parseNumber(text, text.contains(QLocale().decimalPoint()) ? LoneMark::Decimal : LoneMark::Thousands);
    if (!number || !std::isfinite(*number))
        return {{}, tr("“%1” is not a number.").arg(shortened(text))};
    if (*number < column.minimum)
        return {{}, tr("“%1” is too small: the least is %2.").arg(shortened(text), QLocale().toString(column.minimum))};
    if (*number > column.maximum)
        return {{}, tr("“%1” is too large: the most is %2.").arg(shortened(text), Wording::number(column.maximum))};
    if (column.decimals == 0 && *number != std::floor(*number))
        return {{}, tr("“%1” is not a whole number.").arg(shortened(text))};
    return {*number};
}

CellText::Value CellText::readChoice(const Column& column, const QString& text)
{
    const QStringList choices = column.choices();
    for (int index = 0; index < choices.size(); ++index)
        if (choices[index].compare(text, Qt::CaseInsensitive) == 0)
            return {index};
    return {{},
            tr("“%1” is not one of these: %2.").arg(shortened(text), choices.mid(0, 12).join(QStringLiteral(", ")))};
}

QString CellText::joined(const QList<QStringList>& rows)
{
    static const QRegularExpression needsQuotes(QStringLiteral("^\"|[\t\r\n]"));
    QStringList lines;
    for (QStringList cells : rows) {
        for (QString& cell : cells)
            if (cell.contains(needsQuotes))
                cell = u'"' + cell.replace(u'"', QStringLiteral("\"\"")) + u'"';
        lines << cells.join(u'\t');
    }
    return lines.join(u'\n') + u'\n';
}

QList<QStringList> CellText::split(const QString& text)
{
    static const QRegularExpression cell(
        QStringLiteral(R"re(\G(?:"((?:[^"]++|"")*+)"|([^\t\r\n]*))(\t|\r\n|\r|\n))re"));
    const QString ended = text.isEmpty() || text.endsWith(u'\n') ? text : text + u'\n';
    QList<QStringList> rows;
    QStringList row;
    qsizetype width = 0;
    for (auto cells = cell.globalMatch(ended); cells.hasNext();) {
        const QRegularExpressionMatch match = cells.next();
        row << match.captured(1).replace(QStringLiteral("\"\""), QStringLiteral("\"")) + match.captured(2);
        width = std::max(width, row.size());
        if (match.capturedView(3) != u"\t")
            rows << std::exchange(row, {});
    }
    for (QStringList& each : rows)
        each.resize(width);
    return rows;
}

} // namespace roadmend
