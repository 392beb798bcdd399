#include "core/formats/OtherFormats.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/geo/GdalSupport.h"

#include <QFileInfo>

#include <array>

namespace roadmend {
namespace {

enum class Remedy { Raster, Vector, Archive, Table };

struct OtherFormat {
    const char* name;
    Remedy remedy;
    const char* endings;
    /// What such a file begins with, or has near its beginning.
    const char* start = nullptr;
    const char* mark = nullptr;
};

constexpr std::array otherFormats{OtherFormat{"NetCDF", Remedy::Raster, "nc nc4 cdf", "CDF\x01"},
                                  OtherFormat{"NetCDF", Remedy::Raster, "", "CDF\x02"},
                                  OtherFormat{"HDF", Remedy::Raster, "h5 hdf hdf5 he5", "\x89HDF"},
                                  OtherFormat{"GRIB", Remedy::Raster, "grib grib2 grb grb2"},
                                  OtherFormat{"JPEG 2000", Remedy::Raster, "jp2"},
                                  OtherFormat{"ECW", Remedy::Raster, "ecw"},
                                  OtherFormat{"ESRI grid", Remedy::Raster, "adf flt bil"},
                                  OtherFormat{"VRT", Remedy::Raster, "", "<VRTDataset"},
                                  OtherFormat{"VRT", Remedy::Vector, "vrt", "<OGRVRTDataSource"},
                                  OtherFormat{"Parquet", Remedy::Vector, "parquet geoparquet", "PAR1"},
                                  OtherFormat{"DATEX II", Remedy::Vector, "", "<", "datex2.eu"},
                                  OtherFormat{"GML", Remedy::Vector, "gml", "<", "opengis.net/gml"},
                                  OtherFormat{"CAD", Remedy::Vector, "dxf dwg dgn"},
                                  OtherFormat{"MapInfo", Remedy::Vector, "mif mid", "!table"},
                                  OtherFormat{"SpatiaLite", Remedy::Vector, "sqlite spatialite"},
                                  OtherFormat{"Access", Remedy::Vector, "mdb accdb"},
                                  OtherFormat{"Overpass JSON", Remedy::Vector, "", "{", "\"osm3s\""},
                                  OtherFormat{"PDF", Remedy::Vector, "", "%PDF"},
                                  OtherFormat{"7-Zip", Remedy::Archive, "7z"},
                                  OtherFormat{"RAR", Remedy::Archive, "rar"},
                                  OtherFormat{"tar", Remedy::Archive, "tar tgz"},
                                  OtherFormat{"Word", Remedy::Table, "doc docx odt rtf"},
                                  OtherFormat{"XLSB", Remedy::Table, "xlsb"},
                                  OtherFormat{"Numbers", Remedy::Table, "numbers"},
                                  OtherFormat{"HTML", Remedy::Table, "html htm", "<", "<html"},
                                  OtherFormat{"SpreadsheetML", Remedy::Table, "", "<", "office:spreadsheet\""}};

QString sentenceFor(Remedy remedy)
{
    switch (remedy) {
    case Remedy::Raster:
        return FileText::tr("%1 is a %2 file, which Roadmend does not read. Convert it to GeoTIFF in a GIS.");
    case Remedy::Vector:
        return FileText::tr("%1 is a %2 file, which Roadmend does not read. Convert it to GeoPackage in a GIS.");
    case Remedy::Archive: return FileText::tr("%1 is a %2 archive, which Roadmend does not read. Unpack it first.");
    case Remedy::Table: break;
    }
    return FileText::tr("%1 is a %2 file, which Roadmend does not read. Save its table as XLSX or CSV.");
}

} // namespace

void refuseOtherFormats(const QString& path)
{
    const QByteArray head = readVirtualFile(path, 2048).trimmed();
    const QString ending = QFileInfo(path).suffix().toLower();
    for (const OtherFormat& format : otherFormats)
        if (QString(format.endings).split(' ', Qt::SkipEmptyParts).contains(ending) ||
            (format.start && head.startsWith(format.start) && (!format.mark || head.contains(format.mark))))
            throw FileError(sentenceFor(format.remedy).arg(shownPath(path), format.name));
}

} // namespace roadmend
