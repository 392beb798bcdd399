#include "core/importing/damage/RowReports.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Durations.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Words.h"
#include "core/importing/Columns.h"
#include "core/importing/damage/DamageWords.h"

#include <QRegularExpression>

namespace roadmend {
namespace {

QString withoutUnits(QString cell)
{
    static const QRegularExpression units(QStringLiteral(R"(\p{Sc}|\b[A-Z]{3}\b|Kč|zł|,-$|m\^?[3³]$|(?<=[\d\s])m$)"));
    return cell.remove(units);
}

} // namespace

RowReports::RowReports(const Records& records, const DamageSource& source, QStringList statusColumns)
    : m_records(records),
      m_source(source),
      m_statusColumns(std::move(statusColumns)),
      m_secondsPerUnit(secondsPerUnitOf(source.fieldName(DamageField::Repair)))
{
    const Phrase length(source.fieldName(DamageField::Length));
    m_metresPerUnit = length.has("unit.km")      ? 1000
                      : length.has("unit.miles") ? 1000 * kmPerMile
                      : length.has("unit.feet")  ? 0.3048
                                                 : 1;
    m_cubicMetresPerUnit = Phrase(source.fieldName(DamageField::Volume)).has("unit.yards") ? 0.764555 : 1;
    for (const DamageField use : {DamageField::Repair, DamageField::Cost, DamageField::Volume, DamageField::Length}) {
        QStringList cells = records.table.column(source.fieldName(use));
        std::ranges::transform(cells, cells.begin(), withoutUnits);
        // "1.250" is a likely number of hours or kilometres, and an unlikely number of seconds or metres.
        const bool isLargeUnit = use == DamageField::Repair ? m_secondsPerUnit.value_or(3600) > 60
                                                            : use == DamageField::Length && m_metresPerUnit > 1;
        if (!isLargeUnit && !records.numberFields.contains(source.fieldName(use)))
            m_marks[static_cast<int>(use)] = loneMarkOfCounts(cells);
    }
}

QString RowReports::cell(int row, const QString& column) const
{
    const QString text = m_records.table.rows[row].cells.value(indexOfName(m_records.table.header, column));
    return meansNothing(text) && text.compare("none", Qt::CaseInsensitive) != 0 ? QString() : text;
}

void RowReports::noteUnreadable(int row, const QString& text)
{
    m_unreadable
        << FileText::tr("“%1” in row %2").arg(text.left(40), QString::number(m_records.table.rows[row].number));
}

std::optional<double> RowReports::amountIn(int row, DamageField use, double most)
{
    const QString text = cell(row, use);
    if (meansNothing(text))
        return {};
    const LoneMark mark = m_marks[static_cast<int>(use)];
    const std::optional<double> value = use == DamageField::Repair
                                            ? parseDuration(text, m_secondsPerUnit.value_or(3600), mark)
                                            : parseNumber(withoutUnits(text), mark);
    if (value && *value >= 0 && *value <= most)
        return value;
    noteUnreadable(row, text);
    return {};
}

/// Also takes an access from a status, such as "destroyed". A plain "closed" leaves it to the kind.
bool RowReports::saysOpen(int row, DamageReport& report)
{
    for (const QString& column : std::as_const(m_statusColumns)) {
        const QString text = cell(row, column);
        if (text.isEmpty() || (column == m_source.fieldName(DamageField::Access) && accessIn(text)))
            continue;
        const RoadState state = stateIn(column, text, m_source.clock);
        if (state == RoadState::Open) {
            m_openValues.append(text.startsWith('{') ? FileText::tr("detour") : column + ": " + text.left(40));
            return true;
        }
        if (const std::optional<Access> access = accessIn(text); access && access != Access::Impassable)
            report.access = access;
        else if (state == RoadState::Unknown && !text.front().isDigit() && !text.startsWith('{') &&
                 column != m_source.fieldName(DamageField::Access))
            m_unknownStates.append(text.left(40));
    }
    return false;
}

std::optional<DamageReport> RowReports::reportOf(int row)
{
    DamageReport report;
    if (saysOpen(row, report))
        return {};
    if (const std::optional<double> seconds = amountIn(row, DamageField::Repair, limits::seconds)) {
        report.time = fromSeconds(*seconds);
        m_anyBareTime = m_anyBareTime || parseNumber(cell(row, DamageField::Repair));
    }
    if (const QString text = cell(row, DamageField::Access); accessIn(text))
        report.access = accessIn(text);
    else if (!meansNothing(text))
        noteUnreadable(row, text);
    m_destroyed += report.access == Access::Destroyed ? 1 : 0;
    report.cost = amountIn(row, DamageField::Cost, limits::amount).value_or(0);
    report.volume = m_cubicMetresPerUnit * amountIn(row, DamageField::Volume, 1e8).value_or(0);
    report.lengthMetres = m_metresPerUnit * amountIn(row, DamageField::Length, 1e6).value_or(0);
    report.note = cell(row, DamageField::Note).left(500).toStdString();
    if (const QString text = cell(row, DamageField::Kind); !text.isEmpty()) {
        if (!m_kinds.contains(text))
            m_kinds[text] = kindIn(text, m_source.catalogue);
        report.kind = m_kinds[text];
    }
    return report;
}

QStringList RowReports::warnings() const
{
    QStringList sentences;
    if (!m_openValues.isEmpty())
        sentences.append(FileText::tr("%n row(s) say that the road is open, and block nothing: %1.", nullptr,
                                      static_cast<int>(m_openValues.size()))
                             .arg(firstFew(distinctValues(m_openValues))));
    if (!m_unknownStates.isEmpty())
        sentences.append(
            FileText::tr("It is not clear whether these mean open or closed, so they are taken as closed: %1.")
                .arg(firstFew(distinctValues(m_unknownStates))));
    if (m_destroyed > 0)
        sentences.append(
            FileText::tr("%n row(s) say that the road is destroyed, so no crew will repair it.", nullptr, m_destroyed));
    if (m_anyBareTime && !m_secondsPerUnit)
        sentences.append(
            FileText::tr("“%1” names no unit, and is read as hours. To say otherwise, call it repair_min or repair_s.")
                .arg(m_source.fieldName(DamageField::Repair)));
    if (m_source.file.path.endsWith(".xls", Qt::CaseInsensitive) &&
        m_records.table.column(m_source.fieldName(DamageField::Repair)).join(QString()).contains(':'))
        sentences.append(
            FileText::tr("From an XLS file, a duration such as 30:00 may come without its whole days. Check the "
                         "repair times, or save the workbook as XLSX."));
    if (!m_unreadable.isEmpty())
        sentences.append(
            FileText::tr(
                "These are not a repair time, an access (bypassable, impassable, destroyed, clears) or an amount: %1. "
                "Their roads are blocked with the usual value. Correct it in the table of sites or in the file.")
                .arg(firstFew(m_unreadable, 40)));
    QStringList unknownKinds;
    for (auto entry = m_kinds.cbegin(); entry != m_kinds.cend(); ++entry)
        if (entry->empty())
            unknownKinds.append(entry.key().left(40));
    unknownKinds.sort();
    if (!unknownKinds.isEmpty())
        sentences.append(FileText::tr("These name no known kind of damage: %1.").arg(firstFew(unknownKinds)));
    return sentences;
}

} // namespace roadmend
