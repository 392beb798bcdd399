#pragma once

#include "core/formats/text/Numbers.h"
#include "core/importing/Records.h"
#include "core/importing/damage/SiteMaker.h"

#include <QHash>

namespace roadmend {

/// Reads what each row says about its damage. A bad cell never drops its row, or the plan would send crews over a road
/// that is closed.
class RowReports {
public:
    RowReports(const Records& records, const DamageSource& source, QStringList statusColumns);

    /// Empty for a row that says that its road is open.
    std::optional<DamageReport> reportOf(int row);
    QStringList warnings() const;

private:
    QString cell(int row, const QString& column) const;
    QString cell(int row, DamageField use) const { return cell(row, m_source.fieldName(use)); }
    bool saysOpen(int row, DamageReport& report);
    std::optional<double> amountIn(int row, DamageField use, double most);
    void noteUnreadable(int row, const QString& text);

    const Records& m_records;
    const DamageSource& m_source;
    QStringList m_statusColumns;
    std::optional<double> m_secondsPerUnit;
    double m_metresPerUnit = 1;
    double m_cubicMetresPerUnit = 1;
    std::array<LoneMark, damageFieldCount> m_marks{};
    QHash<QString, std::string> m_kinds;
    QStringList m_unreadable;
    QStringList m_openValues;
    QStringList m_unknownStates;
    int m_destroyed = 0;
    bool m_anyBareTime = false;
};

} // namespace roadmend
