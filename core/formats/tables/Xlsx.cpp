#include "core/formats/tables/Xlsx.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/tables/Csv.h"
#include "core/formats/vector/Archive.h"

#include <QDateTime>
#include <QHash>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>
#include <functional>

namespace roadmend {
namespace {

enum class CellFormat { Plain, Duration, Date };

CellFormat formatOf(int id, QString code)
{
    static const QRegularExpression literal(R"("[^"]*"|\\.|\[(?![hms]+\])[^\]]*\])");
    code = code.toLower().remove(literal);
    if ((id >= 14 && id <= 17) || id == 22 || code.contains('y') || code.contains("dd"))
        return CellFormat::Date;
    const bool isTime = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || code.contains('h') || code.contains("[m") ||
                        code.contains("ss");
    return isTime ? CellFormat::Duration : CellFormat::Plain;
}

QString shownAs(const QString& stored, CellFormat format)
{
    bool isNumber = false;
    const double value = stored.toDouble(&isNumber);
    if (!isNumber)
        return stored;
    if (format == CellFormat::Plain || std::isnan(value) || value < 0 || value >= 1e6)
        return QString::number(value, 'g', 15);
    const qint64 seconds = std::llround(value * 86400);
    if (format == CellFormat::Duration)
        return QString::asprintf("%lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60);
    const QString date = QDate(1899, 12, 30).addDays(seconds / 86400).toString(Qt::ISODate);
    return seconds % 86400 == 0 ? date
                                : date + QTime(0, 0).addSecs(static_cast<int>(seconds % 86400)).toString("'T'HH:mm");
}

/// The value or the text runs inside the present element, without the phonetic guides of Japanese.
QString textWithin(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement())
            --depth;
        else if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v"))
            text += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    static const QRegularExpression escaped("_x([0-9A-Fa-f]{4})_");
    QRegularExpressionMatch match;
    for (qsizetype at = 0; text.contains(u"_x") && (at = text.indexOf(escaped, at, &match)) >= 0; ++at)
        text.replace(at, match.capturedLength(), QChar(match.capturedView(1).toUShort(nullptr, 16)));
    return text;
}

class XlsxReader {
public:
    explicit XlsxReader(QString path) : m_path(std::move(path)) {}

    std::vector<WorkbookSheet> run()
    {
        readStyles();
        forEachElement("xl/sharedStrings.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                m_strings.append(textWithin(xml));
        });
        QHash<QString, QString> parts;
        forEachElement("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
            const QString target = xml.attributes().value("Target").toString();
            if (!target.contains(".."))
                parts[xml.attributes().value("Id").toString()] =
                    target.startsWith('/') ? target.mid(1) : "xl/" + target;
        });
        std::vector<WorkbookSheet> sheets;
        forEachElement("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            if (xml.name() != u"sheet" || attributes.value("state").endsWith(u"hidden", Qt::CaseInsensitive))
                return;
            for (const QXmlStreamAttribute& attribute : attributes)
                if (attribute.name() == u"id")
                    sheets.push_back(
                        {attributes.value("name").toString(), rowsOf(parts.take(attribute.value().toString()))});
        });
        return sheets;
    }

private:
    void forEachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& visit) const
    {
        if (part.isEmpty() || virtualFileSize(zipRoot(m_path) + part) < 0)
            return;
        QXmlStreamReader xml(readVirtualFile(zipRoot(m_path) + part, limits::unzippedWorkbookBytes));
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement)
                visit(xml);
        if (xml.hasError())
            throwDamaged(m_path, xml.errorString());
    }

    void readStyles()
    {
        QHash<int, QString> codes;
        forEachElement("xl/styles.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"numFmt")
                codes[xml.attributes().value("numFmtId").toInt()] = xml.attributes().value("formatCode").toString();
            if (xml.name() != u"cellXfs")
                return;
            for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                const int id = xml.attributes().value("numFmtId").toInt();
                m_formats.append(formatOf(id, codes.value(id)));
            }
        });
    }

    void readCell(QXmlStreamReader& xml, TableRow& row)
    {
        constexpr int mostColumns = 16'384;
        const QXmlStreamAttributes attributes = xml.attributes();
        int column = 0;
        for (const QChar letter : attributes.value("r").left(3))
            if (letter >= 'A' && letter <= 'Z')
                column = 26 * column + letter.unicode() - 'A' + 1;
        const QStringView type = attributes.value("t");
        QString text = textWithin(xml);
        if (type == u"s")
            text = text.isEmpty() ? text : m_strings.value(text.toInt());
        else if (type == u"b")
            text = text == "1" ? "TRUE" : "FALSE";
        else if (type.isEmpty() || type == u"n")
            text = shownAs(text, m_formats.value(attributes.value("s").toInt(), CellFormat::Plain));
        if (text.isEmpty() && column > 0)
            return;
        const qsizetype width = std::max<qsizetype>(row.cells.size() + 1, std::min(column, mostColumns));
        checkCellCount(m_cellCount += width - row.cells.size(), m_path);
        row.cells.resize(width);
        row.cells.back() = text;
    }

    std::vector<TableRow> rowsOf(const QString& part)
    {
        std::vector<TableRow> rows;
        TableRow row;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"c") {
                readCell(xml, row);
            } else if (xml.name() == u"row") {
                const int number = std::max(std::min(row.number, 1 << 30) + 1, xml.attributes().value("r").toInt());
                appendRow(rows, std::exchange(row, TableRow{number}));
            }
        });
        appendRow(rows, std::move(row));
        return rows;
    }

    QString m_path;
    QStringList m_strings;
    QList<CellFormat> m_formats;
    qint64 m_cellCount = 0;
};

} // namespace

std::vector<WorkbookSheet> readXlsx(const QString& path)
{
    return XlsxReader(path).run();
}

} // namespace roadmend
