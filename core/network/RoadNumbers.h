#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace roadmend {

/// The members of `known` that `number` stands for. The same letters and digits count first, whatever the case,
/// punctuation and leading zeros. Failing that, the class may be left off either: "490" is "II/490", "I/490" is not.
std::vector<std::string> matchRoadNumber(std::string_view number, std::span<const std::string> known);
/// They only differ in how they are written, as "D1", "D 1" and "E50;D1" do.
bool areOneRoad(std::span<const std::string> numbers);

} // namespace roadmend
