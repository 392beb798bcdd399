#pragma once

#include "core/importing/ImportFile.h"
#include "core/importing/Rejection.h"
#include "core/importing/roads/Roads.h"
#include "core/network/Task.h"
#include "core/scenario/Scenario.h"

namespace roadmend {

/// What to make of several rows for one place, where nothing in them tells.
enum class Repeats { Add, Largest };

struct PeopleSource {
    ImportFile file;
    std::optional<QString> nameField;
    std::optional<QString> peopleField;
    /// People farther than this from every road are rejected.
    double reachMetres = 5000;
    std::optional<Repeats> repeats;
    /// A census table with no positions and a layer of places are joined. This is the one that `file` is not.
    QString joinPath;
    /// The codes or names to join by, in `file` and in the other.
    std::optional<QString> keyField;
    std::optional<QString> joinKeyField;
    /// For hospitals and the like: each place is due by then, and needs no number of people.
    std::optional<Millis> dueAt;
};

/// Everyone in the file is in `places` or in `rejections`.
struct ImportedPeople {
    std::vector<Place> places;
    std::vector<Rejection> rejections;
    QStringList warnings;

    double peoplePlaced() const;
    double peopleRejected() const;
};

/// Reads points, polygons, a raster, OpenStreetMap places or a table, and writes its guesses to `source`.
/// Throws FileError and Cancelled.
ImportedPeople importPeople(PeopleSource& source, const Roads& roads, FileFacts& facts, const Task& task = {});

} // namespace roadmend
