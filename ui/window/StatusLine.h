#pragma once

#include "ui/canvas/MapCanvas.h"
#include "ui/document/Jobs.h"
#include "ui/document/PlanRunner.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace roadmend {

/// The tool's hint, the progress of long work, and the pointer's coordinates, the scale and the CRS.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    StatusLine(MapCanvas& canvas, PlanRunner& runner, Jobs& jobs);

private:
    void showActivity();
    void showShare(std::optional<double> share);
    void showPosition(Point position);
    void showView();

    MapCanvas& m_canvas;
    PlanRunner& m_runner;
    Jobs& m_jobs;
    QLabel* m_hint;
    QProgressBar* m_progress;
    QToolButton* m_cancel;
    QLabel* m_position;
    QLabel* m_scale;
    QLabel* m_crs;
};

} // namespace roadmend
