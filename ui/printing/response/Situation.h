#pragma once

#include "core/response/Confidence.h"
#include "core/response/Response.h"

#include <QCoreApplication>
#include <QStringList>

namespace roadmend {

/// What the crisis staff is told, in words, as it stands at the time 0 of a plan.
struct Situation {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Situation)

public:
    struct Village {
        QString name;
        double people = 0;
        /// Planned, likely, and in 4 cases of 5; or else only why it stays cut off.
        QStringList times;
    };

    /// The plan is one for the response's scenario. Throws Cancelled.
    Situation(const Response& response, const CheckedPlan& plan, const SiteCatalogue& catalogue, const Task& task = {});

    EventState state;
    Confidence confidence;
    /// "Situation at Wed 10:00".
    QString title;
    /// Who is cut off now and was at the last report.
    QString headline;
    QStringList outlook;
    /// The most populous first.
    std::vector<Village> villages;
    /// For each crew.
    QStringList activities;
    /// Nothing before the first update.
    std::optional<QStringList> changes;
};

} // namespace roadmend
