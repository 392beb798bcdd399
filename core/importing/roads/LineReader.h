#pragma once

#include "core/importing/roads/RoadClasses.h"
#include "core/importing/roads/RoadReader.h"
#include "core/network/building/RoadLines.h"

#include <unordered_map>

namespace roadmend {

struct VectorLayer;

/// What a line's attributes say about the time that it takes.
struct Pace {
    /// In the time field's unit; negative when there is none.
    double time = -1;
    /// In km/h: the line's own, or else its class's.
    float speed = 0;
    bool hasOwnSpeed = false;
    /// A ferry's timetabled crossing, in seconds; 0 when it has none.
    float crossingSeconds = 0;
};

/// Collects the road lines of several layers, still in their own coordinates and with no lengths or times.
class LineReader {
public:
    LineReader(const RoadSource& source, RoadFacts& facts) : m_source(source), m_facts(facts) {}

    void read(const VectorLayer& layer, const Task& task);
    /// True when every feature has an id, and no two have the same.
    bool idsAreUnique();
    /// Gives keys made from their position to the lines that have none, or to all.
    void useKeysFromPosition(bool forAll);
    QStringList warnings() const;

    RoadLines lines;
    std::vector<Pace> paces;

private:
    struct KnownClass {
        ClassMeaning meaning;
        RoadFacts::Value* tally = nullptr;
    };

    const KnownClass& classOf(const std::string& value, bool isOpenStreetMap);
    std::optional<double> speedOf(const std::string& text);
    bool addLine(std::vector<Point>& line, const Link& link, const QString& path);
    void noteSampleText(const std::string& text);

    const RoadSource& m_source;
    RoadFacts& m_facts;
    std::unordered_map<std::string, KnownClass> m_classes;
    std::unordered_map<std::string, SpeedReading> m_speeds;
    std::vector<std::size_t> m_idHashes;
    std::vector<std::uint64_t> m_positionHashes;
    bool m_anyIdMissing = false;
    int m_withoutLine = 0;
    int m_notForCars = 0;
};

} // namespace roadmend
