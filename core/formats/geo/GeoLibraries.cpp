#include "core/formats/geo/GeoLibraries.h"

#include <QCoreApplication>
#include <QDir>

#include <array>
#include <cpl_http.h>
#include <gdal_priv.h>
#include <ogr_srs_api.h>
#include <proj.h>

namespace roadmend {
namespace {

/// Some drivers open further files by content, such as a raster's overviews. Those that could then follow a
/// reference to another file or to a server must not exist at all.
void keepOnlyKnownDrivers()
{
    // MBTiles reads its tiles through the SQLite driver.
    const QByteArrayList kept =
        QByteArray("ESRI Shapefile,GPKG,GeoJSON,GeoJSONSeq,ESRIJSON,TopoJSON,OpenFileGDB,FlatGeobuf,XLSX,XLS,ODS,GPX,"
                   "KML,LIBKML,GTiff,HFA,AAIGrid,PNG,MBTiles,JPEG,WEBP,MEM,Memory,PDF,CSV,SQLite")
            .split(',');
    GDALDriverManager* manager = GetGDALDriverManager();
    for (int index = manager->GetDriverCount() - 1; index >= 0; --index) {
        GDALDriver* driver = manager->GetDriver(index);
        if (!kept.contains(driver->GetDescription())) {
            manager->DeregisterDriver(driver);
            GDALDestroyDriver(driver);
        }
    }
}

CPLHTTPResult* refuseFetch(const char* /*url*/, CSLConstList /*options*/, GDALProgressFunc /*progress*/,
                           void* /*progressData*/, CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/,
                           void* /*userData*/)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("Files may not refer to the network");
    return result;
}

/// Where no package manager installs PROJ and GDAL, as on Windows, their data is shipped with the program.
void useDataBesideProgram()
{
    const QDir program(QCoreApplication::applicationDirPath());
    for (const QString share : {"../share/", "share/", ""}) {
        if (const QDir proj(program.filePath(share + "proj")); proj.exists("proj.db")) {
            const QByteArray folder = proj.canonicalPath().toUtf8();
            const std::array<const char*, 2> folders{folder.constData(), nullptr};
            OSRSetPROJSearchPaths(folders.data());
            // Transformer's own contexts are copies of this one.
            proj_context_set_search_paths(nullptr, 1, folders.data());
        }
        if (const QDir gdal(program.filePath(share + "gdal")); gdal.exists("gdalvrt.xsd"))
            CPLSetConfigOption("GDAL_DATA", qUtf8Printable(gdal.canonicalPath()));
    }
}

} // namespace

void initialiseGeoLibraries()
{
    static std::once_flag done;
    std::call_once(done, [] {
        CPLSetErrorHandler(CPLQuietErrorHandler);
        CPLSetConfigOption("GDAL_DRIVER_PATH", "disable");
        CPLSetConfigOption("GDAL_PYTHON_DRIVER_PATH", "disable");
        CPLSetConfigOption("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
        CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");
        CPLSetConfigOption("SHAPE_RESTORE_SHX", "NO");
        CPLSetConfigOption("LIBKML_RESOLVE_STYLE", "NO");
        CPLSetConfigOption("LIBKML_EXTERNAL_STYLE", "NO");
        CPLSetConfigOption("LIBKML_READ_GROUND_OVERLAY", "NO");
        CPLSetConfigOption("GDAL_CACHEMAX", "256");
        CPLSetConfigOption("CPL_TMPDIR", qUtf8Printable(QDir::tempPath()));
        useDataBesideProgram();
        CPLHTTPSetFetchCallback(refuseFetch, nullptr);
        OSRSetPROJEnableNetwork(FALSE);
        GDALAllRegister();
        keepOnlyKnownDrivers();
    });
}

} // namespace roadmend
