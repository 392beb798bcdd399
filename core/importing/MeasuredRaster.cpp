#include "core/importing/MeasuredRaster.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/geo/Transformer.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Words.h"

#include <QFileInfo>

namespace roadmend {
namespace {

int chooseBand(const RasterFile& raster, const ImportFile& file, const char* meaning)
{
    const QStringList bands = raster.bandNames();
    if (!file.band.isEmpty()) {
        const int named = indexOfName(bands, file.band);
        if (const int band = named >= 0 ? named : file.band.toInt() - 1; band >= 0 && band < bands.size())
            return band;
        throw FileError(FileText::tr("%1 has no band “%2”. Choose one of: %3.")
                            .arg(shownPath(file.path), file.band, firstFew(bands)));
    }
    if (raster.isPicture())
        throw FileError(
            FileText::tr("%1 is a colour picture, and its colours are no measurements. Ask for the raster of "
                         "values, or show it as a background and draw over it.")
                .arg(shownPath(file.path)));
    const QStringList likely = bands.size() == 1 ? bands : namesMeaning(bands, meaning);
    if (likely.size() != 1)
        throw OpenQuestion(
            FileText::tr("%1 has several bands. Choose one of: %2.").arg(shownPath(file.path), firstFew(bands, 30)),
            "band", likely);
    return indexOfName(bands, likely.front());
}

} // namespace

std::unique_ptr<RasterFile> openMeasuredRaster(const ImportFile& file, const char* bandMeaning, const Roads& roads,
                                               FileFacts& facts, QStringList& warnings)
{
    auto raster = std::make_unique<RasterFile>(file.path, *roads.projection, file.crs);
    const QString name = QFileInfo(file.path).fileName();
    facts.bands = raster->bandNames();
    const int band = chooseBand(*raster, file, bandMeaning);
    raster->useBand(band);
    facts.reading.add("band", FileText::tr("Band"), facts.bands[band]);
    facts.reading.add({}, FileText::tr("Unit"), raster->unit());
    if (const std::optional<double> fill =
            raster->findUndeclaredFill(raster->cellsUnder(roads.network->bounds().grown(100))))
        warnings.append(FileText::tr("In %1 the value %2 is taken to mean no data, although the file does not say so.")
                            .arg(name, QString::number(*fill)));
    if (raster->hasPalette())
        warnings.append(
            FileText::tr("%1 is a picture with a table of colours. The colours' numbers are read as its values, "
                         "so check the result on the map.")
                .arg(name));
    if (raster->lacksDatumShift())
        warnings.append(missingShiftWarning(file.path));
    return raster;
}

} // namespace roadmend
