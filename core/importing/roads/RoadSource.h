#pragma once

#include "core/formats/geo/CrsCheck.h"
#include "core/network/building/JunctionRule.h"

#include <QMap>
#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace roadmend {

enum class TimeUnit { Seconds, Minutes, Hours };
enum class SpeedUnit { KilometresPerHour, MilesPerHour };
enum class MeasureUnit { Kilometres, Metres, Miles, Feet, Hectometres };

/// What an attribute of the road file can be used for.
enum class RoadField {
    Id,
    Time,
    Speed,
    Class,
    Number,
    Name,
    Importance,
    Level,
    EndLevel,
    Bridge,
    Tunnel,
    /// The time against the line's direction.
    BackTime,
    /// Beside the class, it tells roads from paths, railways and ferries.
    Use,
    /// Whether the road is built.
    Status,
    StartNode,
    EndNode,
    FromKm,
    ToKm
};
constexpr int roadFieldCount = 18;
/// Such as "end_level". A scenario's key is "end_level_field", and the option --end-level-field.
constexpr std::array<const char*, roadFieldCount> roadFieldWords{
    "id",     "time",   "speed",     "class", "number", "name",       "importance", "level",   "end_level",
    "bridge", "tunnel", "back_time", "use",   "status", "start_node", "end_node",   "from_km", "to_km"};
inline constexpr std::array timeUnitWords{"s", "min", "h"};
inline constexpr std::array speedUnitWords{"km/h", "mph"};
inline constexpr std::array measureUnitWords{"km", "m", "mi", "ft", "hm"};

/// By RoadField. An empty name means that no field is used.
using RoadFields = std::array<std::optional<QString>, roadFieldCount>;

struct RoadFile {
    /// Absolute.
    QString path;
    /// Empty for the file's most likely layer of roads.
    QString layer;
    /// Only those in which a further file differs from the RoadSource.
    RoadFields fields;

    bool operator==(const RoadFile&) const = default;
};

/// A layer or table of points that each give a road's kilometre.
struct KilometrePosts {
    /// Absolute; empty when there are none.
    QString path;
    QString layer;
    std::optional<QString> numberField;
    std::optional<QString> kmField;

    bool operator==(const KilometrePosts&) const = default;
};

/// A gap closed by hand, in the coordinates of the roads' CRS.
struct HandJoin {
    Point from;
    Point to;

    bool operator==(const HandJoin&) const = default;
};

/// The road files and how to read them. What is left unset is guessed.
struct RoadSource {
    std::vector<RoadFile> files;
    /// Overrides the files' own CRS; "local" is a plain metre grid.
    QString crs;
    /// Setting it also says that the user has confirmed the CRS.
    std::optional<Axes> axes;
    /// An SQL condition that roads meet. Unset, a filter is guessed; empty, there is none.
    std::optional<QString> where;
    QString encoding;

    RoadFields fields;
    TimeUnit timeUnit = TimeUnit::Seconds;
    std::optional<SpeedUnit> speedUnit;
    /// In km/h, by the value of the class field, for roads with no usable time or speed. 0 leaves a class out.
    QMap<QString, double> classSpeeds;
    /// In km/h, by a code in the speed field, such as "CZ:urban".
    QMap<QString, double> codeSpeeds;
    /// In km/h, for roads of no known class.
    double defaultSpeed = 50;
    bool ferries = false;
    /// Added to each crossing, for waiting and boarding.
    double ferryWaitSeconds = 900;
    /// Crews may use the roads that OpenStreetMap closes to cars, and pass its barriers.
    bool restrictedRoads = false;

    /// Take kilometres from the lines' M values.
    std::optional<bool> kilometresFromM;
    std::optional<MeasureUnit> measureUnit;
    KilometrePosts posts;

    JunctionRule junctions = JunctionRule::Touching;
    /// Unset, it is 1 m, or 0 for OpenStreetMap, whose junctions are exact.
    std::optional<double> snapMetres;
    /// Makes one link of the fragments between two junctions.
    bool chain = true;
    std::vector<HandJoin> joins;
    /// The first release saved it, so classes mean what they meant then, and nothing new is guessed except which lines
    /// are no roads.
    bool isOfFirstRelease = false;
    QByteArray unknownKeys;

    bool operator==(const RoadSource&) const = default;

    std::optional<QString>& field(RoadField use) { return fields[static_cast<int>(use)]; }
    QString fieldName(RoadField use) const { return fields[static_cast<int>(use)].value_or(QString()); }
    /// One link per line, with nothing merged, chained or second-guessed.
    bool takenAsItIs() const { return junctions == JunctionRule::Ends && snapMetres == 0.0; }
};

} // namespace roadmend
