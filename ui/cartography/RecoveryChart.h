#pragma once

#include "core/planning/Replay.h"
#include "ui/cartography/TimeAxis.h"

#include <QCoreApplication>

namespace roadmend {

struct RecoveryCurve {
    /// Empty for a curve that needs no key.
    QString name;
    std::shared_ptr<const CheckedPlan> plan;
};

/// The people reconnected over time, by one plan or several. Where no population is known it counts parts.
class RecoveryChart {
    Q_DECLARE_TR_FUNCTIONS(roadmend::RecoveryChart)

public:
    /// `curves` is not empty.
    RecoveryChart(std::vector<RecoveryCurve> curves, const QRectF& frame, double unit, const MapStyle& style);

    void paint(QPainter& painter) const;
    const TimeAxis& axis() const { return m_axis; }
    /// The first curve's state at the time under `at`.
    QString describe(QPointF at) const;

private:
    /// When each part is reconnected and what it counts for, in the order of time.
    std::vector<std::pair<Millis, double>> gains(const CheckedPlan& plan) const;
    double y(double value) const;
    void paintValueAxis(QPainter& painter) const;
    void paintCurve(QPainter& painter, const CheckedPlan& plan, const QPen& pen) const;

    std::vector<RecoveryCurve> m_curves;
    double m_unit;
    const MapStyle& m_style;
    bool m_countsPeople = false;
    /// All who are cut off.
    double m_total = 1;
    TimeAxis m_axis;
};

} // namespace roadmend
