#include "tests/workspace/Workspace.h"

#include "core/formats/AtomicFile.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/geo/GeoLibraries.h"
#include "core/formats/geo/Transformer.h"
#include "core/formats/text/Encoding.h"
#include "core/network/SpatialIndex.h"
#include "tests/support/Suite.h"

#include <gdal_priv.h>
#include <gdal_utils.h>

namespace roadmend::test {
namespace {

constexpr const char* drawingGrid = "+proj=tmerc +lat_0=49.2 +lon_0=17.6 +datum=WGS84";

} // namespace

Workspace::Workspace()
{
    initialiseGeoLibraries();
}

QString Workspace::write(const QString& name, const QByteArray& content) const
{
    writeWholeFile(path(name), content);
    return path(name);
}

QByteArray Workspace::read(const QString& name) const
{
    return readWholeFile(path(name), 1 << 30);
}

QByteArray Workspace::everyKeyScenario() const
{
    for (const QString name : {"roads.geojson", "more.geojson", "every-key.roadmend"}) {
        QFile::remove(path(name));
        QFile::copy(sourcePath("tests/files/fixtures/" + name), path(name));
    }
    return read("every-key.roadmend");
}

QStringList Workspace::fileNames() const
{
    return QDir(m_folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
}

void translate(const QString& from, const QString& to, const QStringList& options)
{
    const GdalErrors errors;
    CPLStringList arguments;
    for (const QString& option : options)
        arguments.AddString(qUtf8Printable(option));
    const std::array<const char*, 3> openOptions{"@KEEP_GEOM_COLUMNS=NO", "@AUTODETECT_TYPE=YES", nullptr};
    const GDALDatasetUniquePtr source(
        GDALDataset::Open(qUtf8Printable(from), GDAL_OF_VECTOR, nullptr, openOptions.data()));
    GDALDatasetH handle = source.get();
    GDALVectorTranslateOptions* parsed = GDALVectorTranslateOptionsNew(arguments, nullptr);
    const GDALDatasetUniquePtr plan(
        GDALDataset::FromHandle(GDALVectorTranslate(qUtf8Printable(to), nullptr, 1, &handle, parsed, nullptr)));
    GDALVectorTranslateOptionsFree(parsed);
    if (!plan)
        throw std::runtime_error(errors.first().toStdString());
}

QString Workspace::layer(const QString& name, const QStringList& rows, const QString& fields,
                         const QStringList& options) const
{
    const MemoryFolder memory;
    const QString table = memory.write("drawn.csv", ("WKT;" + fields + '\n' + rows.join('\n') + '\n').toUtf8());
    QStringList all = QStringList{"-s_srs", drawingGrid} + options;
    if (!options.contains("-t_srs"))
        all << "-t_srs" << "EPSG:32633";
    if (!options.contains("-update"))
        QFile::remove(path(name));
    translate(table, path(name), all);
    return path(name);
}

QStringList asLineStrings(const QStringList& lines)
{
    QStringList rows;
    for (const QString& line : lines)
        rows.append(line.front().isLetter() ? line
                                            : "LINESTRING(" + line.section(';', 0, 0) + ");" + line.section(';', 1));
    return rows;
}

Roads Workspace::roads(const QStringList& lines, const QString& fields, RoadSource source) const
{
    return roadsIn(layer("roads.geojson", asLineStrings(lines), fields), std::move(source));
}

QString Workspace::raster(const QString& name, int columns, std::vector<float> values) const
{
    const int rows = static_cast<int>(values.size()) / columns;
    const GDALDatasetUniquePtr file(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
        qUtf8Printable(path(name)), columns, rows, 1, GDT_Float32, nullptr));
    std::array<double, 6> placing{0, 100, 0, 100.0 * rows, 0, -100};
    file->SetGeoTransform(placing.data());
    file->SetProjection(qUtf8Printable(wktFromUserInput(drawingGrid)));
    file->GetRasterBand(1)->SetNoDataValue(-999.999);
    if (file->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, columns, rows, values.data(), columns, rows, GDT_Float32, 0,
                                         0) != CE_None)
        throw std::runtime_error("the raster was not written");
    return path(name);
}

Roads roadsIn(const QString& path, RoadSource source)
{
    source.files.insert(source.files.begin(), {path});
    return readRoads(source);
}

Point onMap(const Roads& roads, Point onGrid)
{
    return Transformer(wktFromUserInput(drawingGrid), roads.projection->mapWkt(), onGrid).forward(onGrid);
}

LinkId linkAt(const Roads& roads, Point onGrid)
{
    return roads.network->index().nearestLink(onMap(roads, onGrid)).link;
}

QString errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const FileError& error) {
        return error.message();
    }
    return {};
}

} // namespace roadmend::test
