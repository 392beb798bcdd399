#pragma once

#include "core/storage/ScenarioFile.h"

#include <functional>

namespace roadmend::bench {

double secondsOf(const std::function<void()>& work);
double medianOf(std::vector<double> values);
/// Of the whole program so far, such as "80 MB", where the system tells it.
QByteArray peakMemory();

struct Case {
    explicit Case(const QString& path);

    QByteArray name;
    ScenarioFile scenarioFile;
    std::shared_ptr<const Partition> partition;
};

/// Prints an exception, and gives the program's exit status.
int runBenchmark(const std::function<void()>& work);

} // namespace roadmend::bench
