#pragma once

#include "core/network/Geometry.h"
#include "core/network/Task.h"

#include <QString>

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

namespace roadmend {

/// Only the tags that Roadmend reads.
struct OsmTags {
    std::vector<std::pair<const char*, std::string>> pairs;

    /// Empty when there is no such tag.
    std::string_view operator[](std::string_view key) const
    {
        for (const auto& [known, value] : pairs)
            if (known == key)
                return value;
        return {};
    }
};

struct OsmWay {
    std::int64_t id = 0;
    OsmTags tags;
    std::vector<std::int64_t> nodes;
};

/// What an OpenStreetMap file holds of roads, rivers and places, in whatever order it has them.
struct OsmObjects {
    /// In ascending order of id.
    std::vector<OsmWay> lines;
    /// A node, or a few nodes of a place's outline.
    std::vector<OsmWay> places;
    std::unordered_map<std::int64_t, OsmTags> barriers;
    /// Longitude and latitude of the nodes that those use, in ascending order of id.
    std::vector<std::pair<std::int64_t, Point>> positions;

    /// Null when the file lacks the node.
    const Point* positionOf(std::int64_t node) const;
};

/// Judged by content. `source` may be one of GDAL's virtual paths.
bool isOsmFile(const QString& source);
/// Throws FileError, which names `path`, and Cancelled.
OsmObjects readOsmObjects(const QString& source, const QString& path, const Task& task);

} // namespace roadmend
