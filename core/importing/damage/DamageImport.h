#pragma once

#include "core/importing/ImportFile.h"
#include "core/importing/Rejection.h"
#include "core/importing/roads/Roads.h"
#include "core/network/Task.h"
#include "core/scenario/Scenario.h"
#include "core/scenario/SiteCatalogue.h"

#include <array>

namespace roadmend {

/// What a column of a table, or a field of a layer, can say about the damage.
enum class DamageField { Link, Road, Km, ToKm, Status, Kind, Repair, Access, Cost, Volume, Length, Note };
constexpr int damageFieldCount = 12;

constexpr Millis usualRepairTime = oneHour;
constexpr Millis usualRepairTimePerKm = 2 * oneHour;
/// In the order of Access.
inline constexpr std::array accessWords{"bypassable", "impassable", "destroyed", "clears"};

struct DamageSource {
    ImportFile file;
    /// Only features whose value in this field is above the threshold do damage; a raster's cells likewise.
    std::optional<QString> hazardField;
    /// Unset, it is 0.
    std::optional<double> above;
    /// How far from a road a reported point or line may lie.
    double reachMetres = 50;

    // A row's own value comes first, then these, then the catalogue, and then the usual values.
    /// For each damaged link, shared among its sites.
    std::optional<Millis> fixedRepairTime;
    std::optional<Millis> repairTimePerKm;
    std::optional<Access> access;
    /// Of the whole file, whatever its rows say.
    std::string kind;
    SiteCatalogue catalogue = SiteCatalogue::standard();

    std::array<std::optional<QString>, damageFieldCount> fields;
    /// The event's, by which a listed road has reopened or not.
    EventClock clock;

    std::optional<QString>& field(DamageField use) { return fields[static_cast<int>(use)]; }
    QString fieldName(DamageField use) const { return fields[static_cast<int>(use)].value_or(QString()); }
};

struct ImportedDamage {
    /// By link and then along it, with no overlaps.
    std::vector<Site> sites;
    double damagedMetres = 0;
    std::vector<Rejection> rejections;
    QStringList warnings;
    /// Where rows say that the road is open.
    std::vector<LinkStretch> open;
};

/// Reads polygons, points, lines, a raster or a table of closures, and writes its guesses to `source`.
/// Throws FileError, OpenQuestion and Cancelled.
ImportedDamage importDamage(DamageSource& source, const Roads& roads, FileFacts& facts, const Task& task = {});

} // namespace roadmend
