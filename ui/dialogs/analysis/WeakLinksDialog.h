#pragma once

#include "ui/dialogs/analysis/AnalysisDialog.h"

class QSpinBox;

namespace roadmend {

class MapCanvas;

/// The links whose loss alone cuts off the most people, lit on the map while the dialog is open.
class WeakLinksDialog : public AnalysisDialog {
    Q_OBJECT

public:
    WeakLinksDialog(MapCanvas& canvas, Document& document, PlanRunner& runner, QWidget* parent);

private:
    void start() override;
    void forgetAnswer() override;
    Report report() const override;
    void showRecord(int record) override;
    void lightLinks();
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    MapCanvas& m_canvas;
    std::vector<WeakLink> m_links;
    QSpinBox* m_lit;
    PointChart& m_plot;
};

} // namespace roadmend
