#include "core/io/ProjectFile.h"

#include <QDir>

#include <cpl_http.h>
#include <gdal_priv.h>
#include <ogr_srs_api.h>

namespace roadmend {
namespace {

/// Some drivers open further files by content, such as a raster's overviews. Those that could then follow a
/// reference to another file or to a server must not exist at all.
void keepOnlyKnownDrivers()
{
    // MBTiles reads its tiles through the SQLite driver.
    const QByteArrayList kept{
        "ESRI Shapefile", "GPKG", "GeoJSON", "OpenFileGDB", "FlatGeobuf", "OSM", "XLSX",   "GPX", "KML", "GTiff", "HFA",
        "AAIGrid",        "PNG",  "MBTiles", "JPEG",        "WEBP",       "MEM", "Memory", "PDF", "CSV", "SQLite"};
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
        CPLSetConfigOption("GDAL_CACHEMAX", "256");
        CPLSetConfigOption("CPL_TMPDIR", qUtf8Printable(QDir::tempPath()));
        CPLHTTPSetFetchCallback(refuseFetch, nullptr);
        OSRSetPROJEnableNetwork(FALSE);
        GDALAllRegister();
        keepOnlyKnownDrivers();
    });
}

} // namespace roadmend
