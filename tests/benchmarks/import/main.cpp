// Times the reading of the road files given as arguments, and of generated networks of 100,000 and a million links.

#include "core/formats/FileError.h"
#include "core/importing/roads/RoadReader.h"
#include "tests/benchmarks/measuring/Measuring.h"

#include <QElapsedTimer>
#include <QTemporaryDir>

#include <ogrsf_frmts.h>

#include <cstdio>
#include <ctime>
#include <random>

using namespace roadmend;

namespace {

/// A street grid in UTM, with a bend in each link, and one end in ten 30 cm short of its junction.
void writeGrid(const QString& path, int linkCount)
{
    const GDALDatasetUniquePtr file(GetGDALDriverManager()
                                        ->GetDriverByName("ESRI Shapefile")
                                        ->Create(qUtf8Printable(path), 0, 0, 0, GDT_Unknown, nullptr));
    OGRSpatialReference crs;
    crs.importFromEPSG(32633);
    OGRLayer* layer = file->CreateLayer("roads", &crs, wkbLineString);
    for (const char* name : {"id", "speed"}) {
        OGRFieldDefn field(name, OFTInteger);
        layer->CreateField(&field);
    }
    const int side = static_cast<int>(std::sqrt(linkCount / 2));
    std::mt19937 random(1);
    for (int link = 0; link < linkCount; ++link) {
        const auto [row, column] = std::div(link / 2, side);
        const Point from{400'000 + 250.0 * column, 5'400'000 + 250.0 * row};
        const double length = random() % 10 == 0 ? 249.7 : 250;
        const Point to = link % 2 == 0 ? Point{from.x + length, from.y} : Point{from.x, from.y + length};
        const Point bend = interpolate(from, to, 0.5);
        OGRLineString line;
        for (const Point point :
             {from, Point{bend.x + static_cast<double>(random() % 30), bend.y + static_cast<double>(random() % 30)},
              to})
            line.addPoint(point.x, point.y);
        OGRFeature feature(layer->GetLayerDefn());
        feature.SetField(0, link);
        feature.SetField(1, 30 + 10 * static_cast<int>(random() % 7));
        feature.SetGeometry(&line);
        if (layer->CreateFeature(&feature) != OGRERR_NONE)
            throw FileError(CPLGetLastErrorMsg());
    }
}

double measure(const QString& path)
{
    QElapsedTimer timer;
    timer.start();
    const std::clock_t cpuStart = std::clock();
    qint64 lastReport = 0;
    qint64 longestSilence = 0;
    const auto onProgress = [&](double /*share*/) {
        longestSilence = std::max(longestSilence, timer.elapsed() - lastReport);
        lastReport = timer.elapsed();
    };
    const Roads roads = readRoads({.files = {{path}}}, {{}, onProgress});
    const double seconds = static_cast<double>(timer.nsecsElapsed()) / 1e9;
    std::printf("%s: %d links, %zu pieces, %.2f s (%.2f s of CPU), peak memory %s, a cancel waits at most %lld ms\n",
                qPrintable(path.section('/', -2)), roads.network->linkCount(), roads.network->pieces().size(), seconds,
                static_cast<double>(std::clock() - cpuStart) / CLOCKS_PER_SEC, bench::peakMemory().constData(),
                longestSilence);
    return seconds;
}

} // namespace

int main(int argc, char** argv)
{
    return bench::runBenchmark([&] {
        for (int file = 1; file < argc; ++file)
            measure(QString::fromLocal8Bit(argv[file]));
        const QTemporaryDir folder;
        writeGrid(folder.filePath("small.shp"), 100'000);
        writeGrid(folder.filePath("large.shp"), 1'000'000);
        const double small = measure(folder.filePath("small.shp"));
        std::printf("Ten times the links take %.1f times as long.\n", measure(folder.filePath("large.shp")) / small);
    });
}
