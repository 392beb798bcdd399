#pragma once

#include "ui/printing/Sheet.h"

namespace roadmend {

/// What one crew is told, on paper or on a phone. The sheet must outlive it.
class CrewOrder {
    Q_DECLARE_TR_FUNCTIONS(roadmend::CrewOrder)

public:
    CrewOrder(const Sheet& sheet, int crew);

    int crew() const { return m_crew; }
    QString name() const;
    QString stamp() const;
    QStringList notes() const;
    /// "3 repairs and 92 km; finished at Tue 13:55." Empty with no job.
    QString facts() const;
    /// The repairs and helps, each whole, however many days it takes.
    std::vector<Direction> jobs() const;
    const std::vector<Direction>& directions() const { return m_directions; }
    /// The crew's map. Its plan ends where the order does, so later sites show as closed.
    const MapScene& scene() const { return m_scene; }
    /// The totals of what is ordered.
    const CrewFigures& figures() const { return m_scene.plan->figures.crews[m_crew]; }
    /// The plan has further jobs for the crew, which are not ordered yet.
    bool isCutShort() const { return m_isCutShort; }
    /// The order's last line.
    QString ending() const;

private:
    void cutAfter(std::size_t stepCount);

    const Sheet& m_sheet;
    int m_crew;
    std::vector<Direction> m_directions;
    MapScene m_scene;
    bool m_isCutShort = false;
};

} // namespace roadmend
