#pragma once

#include "core/importing/ImportFile.h"
#include "core/importing/Rejection.h"
#include "core/importing/roads/Roads.h"
#include "core/network/Task.h"
#include "core/scenario/Scenario.h"

namespace roadmend {

struct DamageSource {
    ImportFile file;
    /// Only features whose value in this field is above the threshold do damage; a raster's cells likewise.
    std::optional<QString> hazardField;
    /// Unset, it is 0.
    std::optional<double> above;
    /// How far from a road a reported point or line may lie.
    double reachMetres = 50;
    Millis fixedRepairTime = oneHour;
    Millis repairTimePerKm = 2 * oneHour;
    Access access = Access::Impassable;

    // The columns of a table of closures. Where a row has a value, it replaces the setting above.
    std::optional<QString> linkField;
    std::optional<QString> repairField;
    std::optional<QString> accessField;
    std::optional<QString> costField;
};

struct ImportedDamage {
    /// In ascending order of link.
    std::vector<Site> sites;
    double damagedMetres = 0;
    std::vector<Rejection> rejections;
    QStringList warnings;
};

/// Reads polygons, points, lines, a raster or a table of closures, and writes its guesses to `source`.
/// Throws FileError and Cancelled.
ImportedDamage importDamage(DamageSource& source, const Roads& roads, FileFacts& facts, const Task& task = {});

} // namespace roadmend
