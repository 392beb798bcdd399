#pragma once

#include "core/importing/roads/Speeds.h"
#include "core/importing/roads/WayFilter.h"
#include "core/network/building/RoadLines.h"

#include <unordered_map>

namespace roadmend {

/// What a line's attributes say about the time that it takes.
struct LinePace {
    /// In the time field's unit; negative when there is none.
    double time = -1;
    /// In km/h: the line's own, or else its class's.
    float speed = 0;
    bool hasOwnSpeed = false;
    /// Its own speed names no unit.
    bool isBare = false;
    /// Its class has a speed of its own, and not just the default.
    bool hasKnownClass = false;
    /// A ferry's timetabled crossing, in seconds; 0 when it has none.
    float crossingSeconds = 0;
};

/// Collects the road lines of several layers, still in their own coordinates and units, and with no lengths or times.
class LineReader {
public:
    LineReader(const RoadSource& source, RoadFacts& facts) : m_source(source), m_facts(facts), m_filter(source, facts)
    {
    }

    void read(const RoadLayer& layer, const Task& task);
    /// True when every feature has an id, and no two have the same.
    bool idsAreUnique();
    /// Gives keys made from their position to the lines that have none, or to all.
    void useKeysFromPosition(bool forAll);
    QStringList warnings() const;

    RoadLines lines;
    std::vector<LinePace> paces;

private:
    class Columns;

    LinePace paceOf(const OGRFeature& feature, const Columns& columns, const ClassMeaning& meaning);
    LineTraits traitsOf(const OGRFeature& feature, const Columns& columns);
    bool saysYes(const std::string& value);
    void addFeature(const OGRFeature& feature, const Columns& columns, const ClassMeaning& meaning);
    bool addLine(std::vector<Point>& line, std::span<const double> measures, const Link& link, const QString& path);
    void spreadMeasures(int firstLine, double from, double to, double wholeLength);
    void noteSampleText(const std::string& text);

    const RoadSource& m_source;
    RoadFacts& m_facts;
    WayFilter m_filter;
    std::unordered_map<std::string, SpeedReading> m_speeds;
    std::unordered_map<std::string, bool> m_yeses;
    std::vector<std::size_t> m_idHashes;
    std::vector<std::uint64_t> m_positionHashes;
    bool m_anyIdMissing = false;
    int m_withoutLine = 0;
};

} // namespace roadmend
