// Times the whole PDF of each scenario that is given as an argument.

#include "core/planning/Planner.h"
#include "tests/benchmarks/measuring/Measuring.h"
#include "ui/printing/Booklet.h"

#include <QGuiApplication>

#include <cstdio>

using namespace roadmend;

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    return bench::runBenchmark([] {
        for (const QString& path : QGuiApplication::arguments().mid(1)) {
            const bench::Case event(path);
            const auto plan = std::make_shared<const CheckedPlan>(solve(event.partition, {.seconds = 3}));
            std::size_t pages = 0;
            QByteArray pdf;
            const double seconds = bench::secondsOf([&] {
                const Booklet booklet(event.scenarioFile, plan, {});
                pages = booklet.pages().size();
                pdf = booklet.pdf();
            });
            std::printf("%s: %zu pages, %.2f s, %.2f MB\n", event.name.data(), pages, seconds,
                        static_cast<double>(pdf.size()) / 1e6);
        }
    });
}
