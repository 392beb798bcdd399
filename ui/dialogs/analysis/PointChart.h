#pragma once

#include "core/network/Units.h"

#include <QChartView>

class QScatterSeries;

namespace roadmend {

/// Points joined by lines, of which a click picks the nearest.
class PointChart : public QChartView {
    Q_OBJECT

public:
    /// Counts and categories have whole ticks, and no line joins categories.
    enum class Across { Measures, Counts, Categories };

    struct Curve {
        /// The title of its axis. The second curve has the axis on the right.
        QString title;
        QList<QPointF> points;
    };

    PointChart();

    /// One or two curves, whose n-th points stand for the same thing.
    void plot(const QString& xTitle, const std::vector<Curve>& curves, Across kind = Across::Measures);
    void markPoint(int index);
    QPoint positionOf(int index) const;

signals:
    void pointClicked(int index);

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Plotted {
        QList<QPointF> points;
        QScatterSeries* mark;
    };

    std::vector<Plotted> m_curves;
};

} // namespace roadmend
