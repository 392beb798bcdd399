#pragma once

#include "core/exporting/SiteNames.h"
#include "core/response/Updating.h"
#include "ui/panels/tables/RecordTable.h"

namespace roadmend {

/// An update while it is being filled in, as the columns of a table of sites and one of crews. What the planner does
/// not report follows from the plan and from what is reported.
class Checklist : public QObject {
    Q_OBJECT

public:
    /// With `onlyOpenings`, nothing but the times at which sites opened can be changed.
    Checklist(Update update, bool onlyOpenings);

    const Update& update() const { return m_update; }
    /// `assumed` replaces the reports that the planner has not touched.
    void setTime(Millis time, const std::vector<SiteReport>& assumed);
    /// The site in a row of the table, which has them in the plan's order.
    int siteInRow(int row) const { return m_rows[row]; }
    std::vector<Column> siteColumns();
    std::vector<Column> crewColumns();
    /// What could not be as reported, and how that was settled.
    QStringList corrections() const;

signals:
    void changed();
    void refused(const QString& reason);

private:
    struct Position {
        QString name;
        Point at;
    };

    const SiteReport& stateIn(int row) const { return m_outcome.states[m_rows[row]]; }
    bool isReported(int site) const { return std::ranges::count(m_update.sites, site, &SiteReport::site) > 0; }
    void report(const SiteReport& report);
    void setState(int row, SiteReport::State state);
    void setOpening(int row, const QString& text);
    void setRemaining(int row, Millis time);
    QString stateText(int row) const;
    QStringList positionChoices() const;
    int positionOf(int crew) const;
    QString plannedPosition(int crew) const;
    void setPosition(int crew, int choice);
    void derive();

    Update m_update;
    bool m_onlyOpenings;
    Replanning m_outcome;
    SiteNames m_names;
    std::vector<int> m_rows;
    std::vector<int> m_touched;
    std::vector<Position> m_positions;
};

} // namespace roadmend
