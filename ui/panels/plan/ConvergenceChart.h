#pragma once

#include "ui/document/PlanRunner.h"

#include <QWidget>

class QChartView;
class QLineSeries;
class QValueAxis;

namespace roadmend {

/// The longest crew time over the iterations of the last search, and the bound that no plan can beat.
class ConvergenceChart : public QWidget {
    Q_OBJECT

public:
    ConvergenceChart(Document& document, PlanRunner& runner);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Sample {
        std::int64_t iteration;
        Millis best;
        Millis ofIteration;
        Millis bound;
    };

    void record(const Sample& sample);
    void buildChart();
    void applyStyle();
    void redraw();

    std::vector<Sample> m_samples;
    QTimer m_redraw;
    QChartView* m_view = nullptr;
    QValueAxis* m_iterations = nullptr;
    QValueAxis* m_time = nullptr;
    /// Of the iterations, the best so far and the bound.
    std::array<QLineSeries*, 3> m_series{};
};

} // namespace roadmend
