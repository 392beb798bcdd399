#pragma once

#include "core/response/Confidence.h"
#include "core/response/Recovery.h"
#include "ui/cartography/TimeAxis.h"

#include <QCoreApplication>

namespace roadmend {

struct RecoveryCurve {
    /// Empty for a curve that needs no key.
    QString name;
    std::shared_ptr<const CheckedPlan> plan;
    History past;
    /// May be null.
    std::shared_ptr<const Confidence> confidence;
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
    /// The axis has the time 0 of the first curve.
    Millis offsetOf(const RecoveryCurve& curve) const;
    double y(double value) const;
    void paintValueAxis(QPainter& painter) const;
    /// The running sum of one of the steps' figures.
    QPolygonF lineOf(int curve, double RecoveryStep::* figure) const;
    bool hasBand() const;
    void paintBand(QPainter& painter, const QColor& colour) const;
    void paintCurve(QPainter& painter, int curve, const QPen& pen) const;

    std::vector<RecoveryCurve> m_curves;
    std::vector<std::vector<RecoveryStep>> m_steps;
    double m_unit;
    const MapStyle& m_style;
    bool m_countsPeople = false;
    /// All who are or were cut off.
    double m_total = 1;
    TimeAxis m_axis;
};

} // namespace roadmend
