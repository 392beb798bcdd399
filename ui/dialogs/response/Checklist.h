#pragma once

#include "ui/dialogs/response/Deeds.h"
#include "ui/panels/tables/RecordTable.h"

namespace roadmend {

/// An update while it is being filled in, as the columns of a table of sites and one of crews. What the planner does
/// not report follows from the crews' papers and from what is reported.
class Checklist : public QObject {
    Q_OBJECT

public:
    /// For a correction it begins as the update of that time. Otherwise it is a new one.
    Checklist(const Response& response, Millis time, bool isCorrection);

    void setTime(Millis time);
    /// The crews have followed this plan, although it was not issued. May be null.
    void setUnissuedPlan(std::shared_ptr<const CheckedPlan> plan);
    /// Enters what the list says. It keeps all that it needs, and can run on any thread.
    std::function<void(Response&)> deed() const;

    int siteCount() const { return static_cast<int>(m_rows.size()); }
    int crewCount() const { return static_cast<int>(scenario().crews.size()); }
    std::vector<Column> siteColumns();
    std::vector<Column> crewColumns();
    /// What could not be as reported, and how that was settled.
    QStringList corrections() const;

signals:
    void changed();
    void refused(const QString& reason);

private:
    const Scenario& scenario() const { return m_partition.scenario(); }
    const SiteState& siteIn(int row) const { return m_outcome.state().sites().at(m_rows[row]); }
    /// The row as a report.
    SiteReport stateIn(int row) const;
    const CrewState& crewIn(int row) const { return m_outcome.state().crews().at(scenario().crews[row].id); }
    QString clock(Millis time) const;
    void listSites();
    void report(int row, std::optional<SiteReport> report);
    void report(int row, std::optional<CrewReport> report);
    void setOpening(int row, const QString& text);
    void setRemaining(int row, Millis time);
    QString stateText(int row) const;
    int positionOf(int row) const;
    /// The help that is going on at the update's time.
    std::vector<Worked> helpInHand() const;
    QString assumedPosition(int row) const;
    void setPosition(int row, int choice);
    /// An update that the log refuses changes nothing.
    void derive(const Update& update);

    /// The event up to the update.
    Response m_before;
    std::optional<Millis> m_corrected;
    Update m_update;
    std::shared_ptr<const CheckedPlan> m_unissued;
    Response m_outcome;
    Partition m_partition;
    SiteNames m_names;
    CrewSpots m_spots;
    /// The sites' ids.
    std::vector<int> m_rows;
};

} // namespace roadmend
