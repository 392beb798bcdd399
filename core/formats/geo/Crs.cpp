#include "core/formats/geo/Crs.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"

#include <QRegularExpression>

#include <ogr_spatialref.h>

#include <array>

namespace roadmend {

QString wktOf(const OGRSpatialReference* crs)
{
    // GeoPackage marks a missing CRS with two placeholders whose names begin like this.
    if (!crs || crs->IsEmpty() || !(crs->IsProjected() || crs->IsGeographic()) ||
        QByteArray(crs->GetName()).startsWith("Undefined "))
        return {};
    OGRSpatialReference flat(*crs);
    if (flat.IsCompound())
        flat.StripVertical();
    if (flat.GetAxesCount() > 2)
        flat.DemoteTo2D(nullptr);
    char* text = nullptr;
    const std::array<const char*, 2> options{"FORMAT=WKT2_2019", nullptr};
    flat.exportToWkt(&text, options.data());
    QString wkt = QString::fromUtf8(text);
    CPLFree(text);
    return wkt;
}

QString wktFromUserInput(const QString& text)
{
    QString name = text.trimmed();
    if (name.compare(localCrs, Qt::CaseInsensitive) == 0)
        return {};
    static const QRegularExpression bareCode("^(?:EPSG: *)?([0-9]+)$", QRegularExpression::CaseInsensitiveOption);
    // Codes of six digits are Esri's, though people write them with EPSG too.
    if (const QString code = bareCode.match(name).captured(1); !code.isEmpty())
        name = (code.size() == 6 ? "ESRI:" : "EPSG:") + code;
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    OGRSpatialReference crs;
    crs.SetFromUserInput(qUtf8Printable(name), OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get());
    QString wkt = wktOf(&crs);
    if (wkt.isEmpty())
        throw FileError(FileText::tr("“%1” is not a known coordinate system. Give a code such as EPSG:5514, or "
                                     "“local” for a plain grid in metres.")
                            .arg(text.left(80)));
    return wkt;
}

const QString& wgs84Wkt()
{
    static const QString wkt = wktFromUserInput("EPSG:4326");
    return wkt;
}

OGRSpatialReference crsFromWkt(const QString& wkt)
{
    OGRSpatialReference crs;
    if (!wkt.isEmpty())
        crs.importFromWkt(qUtf8Printable(wkt));
    crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return crs;
}

QString crsName(const QString& wkt)
{
    if (wkt.isEmpty())
        return FileText::tr("Local grid in metres");
    const OGRSpatialReference crs = crsFromWkt(wkt);
    QString name = QString::fromUtf8(crs.GetName()).replace('_', ' ');
    if (const char* code = crs.GetAuthorityCode(nullptr))
        name += QStringLiteral(" (%1:%2)").arg(crs.GetAuthorityName(nullptr), code);
    return name;
}

} // namespace roadmend
