#pragma once

#include "ui/cartography/RecoveryChart.h"
#include "ui/document/Document.h"

#include <QWidget>

namespace roadmend {

/// A chart over the plan's time. It marks the moment that the map shows, and a click or drag moves that moment.
class TimeChartView : public QWidget {
    Q_OBJECT

public:
    TimeChartView(Document& document, const QString& name, QString emptyText);

protected:
    Document& document() const { return m_document; }
    virtual bool hasChart() const { return m_document.planIsCurrent(); }
    virtual TimeAxis paintChart(QPainter& painter) const = 0;
    virtual QString describe(QPointF at) const = 0;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    bool event(QEvent* event) override;

private:
    Document& m_document;
    QString m_emptyText;
    TimeAxis m_axis;
};

class TimelineView : public TimeChartView {
    Q_OBJECT

public:
    explicit TimelineView(Document& document);

protected:
    TimeAxis paintChart(QPainter& painter) const override;
    QString describe(QPointF at) const override;
};

class RecoveryView : public TimeChartView {
    Q_OBJECT

public:
    enum class Plans { Shown, Kept };

    RecoveryView(Document& document, Plans plans);

protected:
    bool hasChart() const override
    {
        return m_plans == Plans::Kept ? !document().scenarioFile().keptPlans.empty() : document().planIsCurrent();
    }
    TimeAxis paintChart(QPainter& painter) const override;
    QString describe(QPointF at) const override;

private:
    std::vector<RecoveryCurve> curves() const;

    Plans m_plans;
};

} // namespace roadmend
