#include "core/formats/tables/Csv.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"

#include <QMap>

namespace roadmend {
namespace {

bool isLineBreak(QChar letter)
{
    return letter == '\n' || letter == '\r';
}

class CsvScanner {
public:
    CsvScanner(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    bool atEnd() const { return m_at >= m_text.size(); }
    bool quoteLeftOpen() const { return m_quoteLeftOpen; }

    TableRow nextRow()
    {
        TableRow row{++m_rowNumber, {nextCell()}};
        while (!atEnd() && m_text[m_at] == m_separator && row.cells.size() <= limits::tableCells) {
            ++m_at;
            row.cells.append(nextCell());
        }
        m_at += m_text.mid(m_at).startsWith(u"\r\n") ? 2 : 1;
        return row;
    }

private:
    QString nextCell()
    {
        while (!atEnd() && m_text[m_at] == ' ')
            ++m_at;
        // Spreadsheets are kept from reformatting a value by writing it as ="value".
        if (m_text.mid(m_at).startsWith(u"=\""))
            ++m_at;
        QString cell;
        if (!atEnd() && m_text[m_at] == '"') {
            m_quoteLeftOpen = true;
            for (++m_at; !atEnd() && m_quoteLeftOpen; ++m_at) {
                if (m_text[m_at] != '"' || m_text.mid(m_at).startsWith(u"\"\"")) {
                    cell += m_text[m_at];
                    m_at += m_text[m_at] == '"' ? 1 : 0;
                } else {
                    m_quoteLeftOpen = false;
                }
            }
        }
        for (; !atEnd() && m_text[m_at] != m_separator && !isLineBreak(m_text[m_at]); ++m_at)
            cell += m_text[m_at];
        return cell;
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    int m_rowNumber = 0;
    bool m_quoteLeftOpen = false;
};

QChar guessSeparator(QStringView text)
{
    // The comma comes last, because it also occurs in names and numbers.
    QChar best = ',';
    int bestRows = 0;
    for (const QChar separator : {u'\t', u';', u'|', u','}) {
        QMap<qsizetype, int> rowsOfWidth;
        CsvScanner scanner(text.left(100'000), separator);
        while (!scanner.atEnd())
            if (const qsizetype width = scanner.nextRow().cells.size(); width > 1 && ++rowsOfWidth[width] > bestRows) {
                bestRows = rowsOfWidth[width];
                best = separator;
            }
    }
    return best;
}

} // namespace

void appendRow(std::vector<TableRow>& rows, TableRow row)
{
    for (QString& cell : row.cells)
        cell = cell.removeIf([](QChar letter) {
                       return letter == QChar::ByteOrderMark || letter == u'\u200b' || letter == u'\x1a' ||
                              letter.isNull();
                   })
                   .simplified()
                   .normalized(QString::NormalizationForm_C);
    while (!row.cells.isEmpty() && row.cells.back().isEmpty())
        row.cells.removeLast();
    if (!row.cells.isEmpty())
        rows.push_back(std::move(row));
}

void checkCellCount(qint64 cellCount, const QString& pathForMessages)
{
    if (cellCount > limits::tableCells)
        throw FileError(
            FileText::tr("%1 has more than the limit of %2 cells. Remove the columns and rows that are not needed.")
                .arg(shownPath(pathForMessages), QString::number(limits::tableCells)));
}

std::vector<TableRow> parseCsv(QStringView text, const QString& pathForMessages)
{
    const bool namesSeparator =
        text.startsWith(u"sep=", Qt::CaseInsensitive) && text.size() > 5 && isLineBreak(text[5]);
    CsvScanner scanner(text, namesSeparator ? text[4] : guessSeparator(text));
    if (namesSeparator)
        scanner.nextRow();
    std::vector<TableRow> rows;
    for (qint64 cellCount = 0; !scanner.atEnd();) {
        TableRow row = scanner.nextRow();
        if (scanner.quoteLeftOpen())
            throw FileError(
                FileText::tr("In row %2 of %1 a quotation mark is never closed. Correct it, or save the table again.")
                    .arg(shownPath(pathForMessages), QString::number(row.number)));
        checkCellCount(cellCount += row.cells.size(), pathForMessages);
        appendRow(rows, std::move(row));
    }
    return rows;
}

} // namespace roadmend
