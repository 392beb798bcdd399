#pragma once

#include "core/storage/ScenarioFile.h"

#include <QCoreApplication>

namespace roadmend {

/// Who gains and who waits, when one plan takes the place of another.
class PlanDifference {
    Q_DECLARE_TR_FUNCTIONS(roadmend::PlanDifference)

public:
    /// In sentences.
    static QStringList describe(const KeptPlan& before, const KeptPlan& after);

private:
    struct Change {
        QString name;
        double people = 0;
        Millis before = 0;
        Millis after = 0;
    };

    static std::vector<Change> changes(const CheckedPlan& before, const CheckedPlan& after);
    static QString list(std::vector<Change> changes);
};

} // namespace roadmend
