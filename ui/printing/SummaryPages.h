#pragma once

#include "ui/printing/Sheet.h"

namespace roadmend {

/// What the plan does for people, and how it was made.
class SummaryPages {
    Q_DECLARE_TR_FUNCTIONS(roadmend::SummaryPages)

public:
    explicit SummaryPages(const Sheet& sheet);

    void addTo(std::vector<Page>& pages) const;

private:
    void addHeading(const QString& text);
    void addMethod();
    void addCharts();
    void addCrews();
    void addReconnections();
    void addLeftOut();

    const Sheet& m_sheet;
    const CheckedPlan& m_plan;
    double m_width;
    Blocks m_blocks;
};

} // namespace roadmend
