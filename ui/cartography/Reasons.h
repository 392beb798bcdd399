#pragma once

#include "core/analysis/Explanation.h"
#include "core/exporting/SiteNames.h"

namespace roadmend {

/// A plan's Explanation in sentences. The plan must outlive it.
class Reasons {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Reasons)
public:
    explicit Reasons(const CheckedPlan& plan);

    /// What the last part waits for; empty when nothing is reconnected.
    QString finish() const;
    /// Empty for a crew that has work.
    QString idleCrew(int crew) const;
    /// The two above, for the first few idle crews.
    QStringList overall() const;
    /// The chain of sites that the place waits for, a line for each.
    QString place(int place) const;
    /// Who waits for the site, or why it stays closed.
    QString site(int site) const;

private:
    QString opening(int site) const;
    QString whyClosed(int site) const;
    QString whyOpenedForNobody(int site) const;

    const CheckedPlan& m_plan;
    const Partition& m_partition;
    const Scenario& m_scenario;
    Explanation m_explanation;
    SiteNames m_names;
};

} // namespace roadmend
