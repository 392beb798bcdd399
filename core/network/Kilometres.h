#pragma once

#include "core/network/Units.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace roadmend {

constexpr double kmPerMile = 1.609344;

/// A stretch of a link along which a road's kilometres rise or fall evenly.
struct KilometreRun {
    LinkId link = none;
    /// Shares of the link's length, `from` < `to`.
    double from = 0;
    double to = 1;
    double fromKm = 0;
    double toKm = 0;
    /// The road's number as its file writes it, or else its name; may be empty.
    std::string road;
};

/// A position on a road or, with `toKm`, a stretch of it. Always in kilometres.
struct RoadKilometre {
    std::string road;
    double km = 0;
    std::optional<double> toKm;
};

/// Shares of a link's length. They are equal for a position.
struct MeasuredStretch {
    LinkId link = none;
    double from = 0;
    double to = 0;

    bool operator==(const MeasuredStretch&) const = default;
};

/// The kilometres that the authority has given its roads. Nothing is ever measured from the geometry alone.
class Kilometres {
public:
    Kilometres() = default;
    Kilometres(std::vector<KilometreRun> runs, bool inMiles);

    bool isEmpty() const { return m_runs.empty(); }
    /// The authority counts in miles, so that is how to show a position, and how to read one that names no unit.
    bool inMiles() const { return m_inMiles; }
    /// By link.
    std::span<const KilometreRun> runs() const { return m_runs; }

    /// Empty where it is not known.
    std::optional<RoadKilometre> at(LinkId link, double share) const;
    /// The measured roads that `number` may mean: "490" finds "II/490". Unless areOneRoad(), it is in doubt.
    std::vector<std::string> roadsCalled(std::string_view number) const;
    /// In ascending order of kilometre; a divided road gives one for each carriageway. Empty when the road is not
    /// known, is in doubt, or has no such kilometre.
    std::vector<MeasuredStretch> find(const RoadKilometre& place) const;
    /// The lowest and highest kilometre of one of roadsCalled().
    RoadKilometre extentOf(const std::string& road) const;
    /// Reads "490 km 15.2", "II/490, km 15,2-16", "490 12+400" and "SR-7 MP 11". Empty for any other text.
    std::optional<RoadKilometre> parse(std::string_view text) const;

private:
    std::span<const int> runsOf(const std::string& road) const;

    std::vector<KilometreRun> m_runs;
    /// Positions in m_runs, by road.
    std::vector<int> m_byRoad;
    std::vector<std::string> m_roads;
    bool m_inMiles = false;
};

} // namespace roadmend
