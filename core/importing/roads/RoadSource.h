#pragma once

#include "core/formats/geo/CrsCheck.h"
#include "core/network/building/JunctionRule.h"

#include <QMap>
#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace roadmend {

struct RoadFile {
    /// Absolute.
    QString path;
    /// Empty for the file's most likely layer of roads.
    QString layer;

    bool operator==(const RoadFile&) const = default;
};

enum class TimeUnit { Seconds, Minutes, Hours };
enum class SpeedUnit { KilometresPerHour, MilesPerHour };

/// What an attribute of the road file can be used for.
enum class RoadField { Id, Time, Speed, Class, Number, Name, Importance, Level, EndLevel, Bridge, Tunnel };
constexpr int roadFieldCount = 11;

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

    /// An empty name means that no field is used.
    std::array<std::optional<QString>, roadFieldCount> fields;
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

    JunctionRule junctions = JunctionRule::Touching;
    /// Unset, it is 1 m, or 0 for OpenStreetMap, whose junctions are exact.
    std::optional<double> snapMetres;
    /// Makes one link of the fragments between two junctions.
    bool chain = true;
    std::vector<HandJoin> joins;
    QByteArray unknownKeys;

    bool operator==(const RoadSource&) const = default;

    std::optional<QString>& field(RoadField use) { return fields[static_cast<int>(use)]; }
    QString fieldName(RoadField use) const { return fields[static_cast<int>(use)].value_or(QString()); }
    /// One link per line, with nothing merged, chained or second-guessed.
    bool takenAsItIs() const { return junctions == JunctionRule::Ends && snapMetres == 0.0; }
};

} // namespace roadmend
