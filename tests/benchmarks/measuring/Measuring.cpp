#include "tests/benchmarks/measuring/Measuring.h"

#include "core/formats/geo/GeoLibraries.h"
#include "core/storage/ScenarioStorage.h"

#include <QElapsedTimer>
#include <QFileInfo>

#include <cstdio>

namespace roadmend::bench {

double secondsOf(const std::function<void()>& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

QByteArray peakMemory()
{
    QFile status("/proc/self/status");
    const QByteArray text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    const qsizetype at = text.indexOf("VmHWM:");
    return at < 0 ? "unknown"
                  : QByteArray::number(text.mid(at + 6, 30).simplified().split(' ').front().toInt() / 1024) + " MB";
}

Case::Case(const QString& path)
    : name(QFileInfo(path).completeBaseName().toUtf8()),
      scenarioFile(openScenarioFile(path).scenarioFile),
      partition(std::make_shared<const Partition>(scenarioFile.roads.network, scenarioFile.scenario))
{
}

int runBenchmark(const std::function<void()>& work)
{
    try {
        initialiseGeoLibraries();
        work();
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}

} // namespace roadmend::bench
