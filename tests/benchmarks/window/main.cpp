// Times the window's frames at 1920 x 1080: bench_window SCENARIO [SCENARIO_OR_ROADS...]
// The scenario is opened as at a start. A generated network of a million links follows the files.

#include "core/scenario/SiteEdits.h"
#include "tests/benchmarks/measuring/Measuring.h"
#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/MapPainter.h"
#include "ui/document/Edits.h"
#include "ui/window/Application.h"
#include "ui/window/FileMenu.h"
#include "ui/window/MainWindow.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QPainter>
#include <QTemporaryDir>

#include <cstdio>
#include <random>

using namespace roadmend;

namespace {

void waitForFrame(const MapCanvas& canvas)
{
    do
        QCoreApplication::processEvents(canvas.isSharp() ? QEventLoop::AllEvents : QEventLoop::WaitForMoreEvents);
    while (!canvas.isSharp());
}

void report(const char* what, int runs, const std::function<void(int)>& timed,
            const std::function<void()>& untimed = {})
{
    std::vector<double> times;
    for (int run = 0; run < runs; ++run) {
        times.push_back(1000 * bench::secondsOf([&] { timed(run); }));
        if (untimed)
            untimed();
    }
    std::printf("  %-44s median %7.1f ms   worst %7.1f ms\n", what, bench::medianOf(times), std::ranges::max(times));
}

/// A jittered grid whose links bend twice, with a class for each row and column.
ScenarioFile millionLinks()
{
    constexpr int side = 708;
    std::mt19937 random(1);
    std::uniform_real_distribution<double> jitter(-90, 90);
    NetworkData data;
    for (int row = 0; row < side; ++row)
        for (int column = 0; column < side; ++column)
            data.nodes.push_back({500.0 * column + jitter(random), 300.0 * row + jitter(random)});
    const auto join = [&](NodeId from, NodeId to, int line) {
        const auto bend = [&](double share) {
            const Point straight = interpolate(data.nodes[from], data.nodes[to], share);
            return Point{straight.x + jitter(random) / 3, straight.y + jitter(random) / 3};
        };
        const std::array points{data.nodes[from], bend(0.33), bend(0.67), data.nodes[to]};
        const RoadClass roadClass = line % 64 == 0  ? RoadClass::Primary
                                    : line % 8 == 0 ? RoadClass::Secondary
                                                    : RoadClass::Local;
        data.addLink(
            {from, to, 30 * oneSecond, polylineLength(points), std::to_string(data.links.size()), {}, {}, roadClass},
            points);
    };
    for (NodeId node = 0; node < side * side; ++node) {
        if (node % side + 1 < side)
            join(node, node + 1, node / side);
        if (node / side + 1 < side)
            join(node, node + side, node % side);
    }
    return {.roads = {.network = std::make_shared<const RoadNetwork>(std::move(data))}};
}

void measure(const QString& name, ScenarioFile scenarioFile)
{
    const auto network = scenarioFile.roads.network;
    network->index();
    std::printf("%s: %d links\n", qPrintable(name), network->linkCount());
    Document document;
    MapCanvas canvas(document);
    canvas.resize(1920, 1080);
    canvas.show();
    document.open(std::move(scenarioFile), {});
    const auto settle = [&] { waitForFrame(canvas); };
    settle();

    const auto pan = [&](int run) { canvas.panBy({run % 2 == 0 ? 30.0 : -30.0, 0}); };
    report("pan frame", 20, [&](int run) { pan(run), canvas.repaint(); }, settle);
    report(
        "zoom frame", 20, [&](int run) { canvas.zoomBy(run % 2 == 0 ? 1.4 : 1 / 1.4, {700, 400}), canvas.repaint(); },
        settle);
    for (const double zoom : {1, 4, 16}) {
        canvas.fitAll();
        canvas.zoomBy(zoom, canvas.view().frame.center());
        settle();
        report(qPrintable(QStringLiteral("sharp redraw, zoomed in %1 times").arg(zoom)), 10,
               [&](int run) { pan(run), settle(); });
    }
    canvas.fitAll();
    settle();

    // Each timed click closes the last road into a junction, and so makes a new part.
    std::mt19937 random(2);
    LinkId last = none;
    const auto close = [&](LinkId link) { Edits(document).closeStretches({stretchAround(*network, link, 0.5)}); };
    const auto prepare = [&] {
        const auto arcs = network->arcs(static_cast<NodeId>(random() % network->nodeCount()));
        for (const Arc& arc : arcs.subspan(1))
            close(arc.link);
        last = arcs.front().link;
        settle();
    };
    prepare();
    report("click to recoloured parts", 15, [&](int) { close(last), settle(); }, prepare);

    if (network->linkCount() > 100'000)
        return;
    for (const auto format : {QImage::Format_RGB32, QImage::Format_ARGB32_Premultiplied}) {
        QImage image(canvas.size(), format);
        image.fill(Qt::white);
        QPainter painter(&image);
        report(format == QImage::Format_RGB32 ? "roads alone, by CoverageMask" : "roads alone, by QPainter's stroker",
               3, [&](int) { paintRoads(painter, *network, canvas.view(), MapStyle::light()); });
    }
}

} // namespace

int main(int argc, char** argv)
{
    QElapsedTimer sinceStart;
    sinceStart.start();
    if (argc < 2) {
        std::puts("Usage: bench_window SCENARIO [SCENARIO_OR_ROADS...]");
        return 2;
    }
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(variable, home.path().toLocal8Bit());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QStringList files = QApplication::arguments().mid(1);
    return bench::runBenchmark([&] {
        {
            Application application;
            application.window().resize(1920, 1080);
            application.window().show();
            application.window().fileMenu().adopt(openScenarioFile(files.front()), {});
            waitForFrame(application.window().canvas());
            std::printf("from main() to a usable window: %lld ms\n", sinceStart.elapsed());
        }
        for (const QString& file : files)
            measure(file, openScenarioFile(file).scenarioFile);
        measure(QStringLiteral("generated"), millionLinks());
    });
}
