#pragma once

#include "core/event/History.h"
#include "core/exporting/SiteNames.h"
#include "core/planning/Replay.h"
#include "ui/cartography/TimeAxis.h"

#include <QCoreApplication>

namespace roadmend {

/// A stretch of a crew's day.
struct Spell {
    enum class Kind { Driving, Repairing, Waiting, Helping, Resting };

    Kind kind;
    Millis begin;
    Millis end;
    /// For a repair or help, its site, or in the past its position in History::stints.
    int site = none;
};

/// The times off shift between when the crew is available and when it finishes.
std::vector<Spell> restsOf(const CheckedPlan& plan, int crew);
/// In order and without gaps, from when the crew is available. A repair includes driving its site.
std::vector<Spell> spellsOf(const CheckedPlan& plan, int crew);

/// A chart with one row of spells per crew. The plan, its past and the style must outlive it.
class Timeline {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Timeline)

public:
    Timeline(const CheckedPlan& plan, const QRectF& frame, double unit, const MapStyle& style,
             const History& past = {});

    /// In units, for rows of a comfortable height.
    static double heightFor(int crews) { return 44 + 22.0 * crews; }

    void paint(QPainter& painter) const;
    const TimeAxis& axis() const { return m_axis; }
    /// What the crew under `at` is doing then, or nothing.
    QString describe(QPointF at) const;

private:
    /// The work of the past, which lies before time 0, and then the plan.
    std::vector<Spell> spellsIn(int row) const;
    const Site& siteOf(const Spell& spell) const;
    QString nameOf(const Spell& spell) const;
    double rowHeight() const;
    void paintSpell(QPainter& painter, const QRectF& bar, const Spell& spell, const QColor& colour) const;
    void paintKey(QPainter& painter) const;

    const CheckedPlan& m_plan;
    QRectF m_frame;
    double m_unit;
    const MapStyle& m_style;
    std::span<const History::Stint> m_stints;
    SiteNames m_names;
    TimeAxis m_axis;
};

} // namespace roadmend
