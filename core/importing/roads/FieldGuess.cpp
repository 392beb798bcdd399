#include "core/importing/roads/FieldGuess.h"

#include "core/formats/FileText.h"
#include "core/formats/text/Names.h"

namespace roadmend {
namespace {

/// In the order of RoadField. Row numbers such as FID are left out, because saving a file renumbers them.
constexpr std::array<const char*, roadFieldCount> likelyFieldNames{
    "id (link|road|segment|edge|usek)id osmid tlid globalid",
    "(travel|drive)?time?(s|sec|min|h|hr|hours)? minutes|seconds|fft|freeflowtime|cas(s|min)?|fahrzeit",
    "(avg|average)speed speed(kmh|kph|mph)? maxspeed speedlim.* rychlost.*|velocidad.*|vitesse.*|geschw.*|kmh|kph|mph",
    "carway highway|fclass (road|rd|func)?class trida.*|trieda.*|mtfcc|klasse|clase|classe (road|rd|link)(type|tipo) "
    "type|typ|tipo|kategorie",
    "ref (road|route|rte|rd)(num|number|no|ref|refno) number|cislo.*|silnice|nummer|numero road",
    "name (road|full|street|st|rd)name nazev.*|nazov.*|nombre.*|nom|nome|ulice",
    "",
    "fzlev|felev|fromlevel layer|level|zlevel|uroven",
    "tzlev|telev|tolevel",
    "(is)?bridge|most|brucke|puente",
    "(is)?tunn?el"};

} // namespace

QStringList guessRoadFields(RoadSource& source, const QStringList& fieldNames)
{
    QStringList warnings;
    const bool guessesLevel = !source.field(RoadField::Level);
    for (int index = 0; index < roadFieldCount; ++index) {
        const auto use = static_cast<RoadField>(index);
        std::optional<QString>& field = source.field(use);
        if (!field) {
            field = use == RoadField::Importance ? QString() : guessName(fieldNames, likelyFieldNames[index]);
        } else if (!field->isEmpty() && indexOfName(fieldNames, *field) < 0) {
            const QString sentence = FileText::tr("%1 has no field “%2”. Choose one of: %3.")
                                         .arg(shownPath(source.files.front().path), *field, firstFew(fieldNames, 40));
            if (use != RoadField::Name && use != RoadField::Number)
                throw FileError(sentence);
            warnings.append(sentence);
        }
    }
    // In a file from CAD, "layer" is a drawing layer. It is a level where bridges are marked too.
    if (guessesLevel && source.fieldName(RoadField::Bridge).isEmpty() &&
        foldName(source.fieldName(RoadField::Level)) == "layer")
        source.field(RoadField::Level) = QString();
    if (!source.speedUnit && source.fieldName(RoadField::Speed).contains("mph", Qt::CaseInsensitive))
        source.speedUnit = SpeedUnit::MilesPerHour;
    // The US Census Bureau's edges include rivers, railways and borders.
    if (!source.where && fieldNames.contains("ROADFLG")) {
        source.where = "ROADFLG = 'Y'";
        warnings.append(FileText::tr("Only the lines with %1 are taken as roads.").arg(*source.where));
    }
    return warnings;
}

} // namespace roadmend
