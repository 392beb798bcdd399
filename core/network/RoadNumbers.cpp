#include "core/network/RoadNumbers.h"

#include <algorithm>
#include <array>

namespace roadmend {
namespace {

struct NumberParts {
    std::string roadClass;
    /// From the first digit on.
    std::string number;

    bool operator==(const NumberParts&) const = default;
};

bool isDigit(char letter)
{
    return letter >= '0' && letter <= '9';
}

NumberParts partsOf(std::string_view text)
{
    NumberParts parts;
    bool inNumber = false;
    bool afterGap = false;
    for (char letter : text) {
        if (letter >= 'a' && letter <= 'z')
            letter = static_cast<char>(letter - 'a' + 'A');
        if (!isDigit(letter) && (letter < 'A' || letter > 'Z') && static_cast<unsigned char>(letter) < 128) {
            afterGap = true;
            continue;
        }
        inNumber = inNumber || isDigit(letter);
        // "2/490" is not road 2490.
        if (afterGap && isDigit(letter) && !parts.number.empty() && isDigit(parts.number.back()))
            parts.number += '/';
        if (letter != '0' || !parts.number.empty())
            (inNumber ? parts.number : parts.roadClass) += letter;
        afterGap = false;
    }
    return parts;
}

/// Roads that share a stretch are listed together, as in "E50;D1".
std::vector<NumberParts> numbersIn(std::string_view list)
{
    std::vector<NumberParts> numbers;
    for (std::size_t first = 0; first < list.size();) {
        const std::size_t end = std::min(list.find_first_of(";,", first), list.size());
        numbers.push_back(partsOf(list.substr(first, end - first)));
        first = end + 1;
    }
    return numbers;
}

} // namespace

std::vector<std::string> matchRoadNumber(std::string_view number, std::span<const std::string> known)
{
    const NumberParts wanted = partsOf(number);
    std::vector<std::string> same;
    std::vector<std::string> similar;
    const auto isSimilar = [&](const NumberParts& other) {
        // A word may stand before the class, as in "silnice II/490", but "III" does not end in the class "II".
        const bool hasWordBefore =
            wanted.roadClass.ends_with(other.roadClass) && wanted.roadClass.size() >= other.roadClass.size() + 4;
        return !wanted.number.empty() && other.number == wanted.number &&
               (wanted.roadClass.empty() || other.roadClass.empty() || hasWordBefore);
    };
    for (const std::string& road : known) {
        const std::vector<NumberParts> numbers = numbersIn(road);
        if (road == number || std::ranges::find(numbers, wanted) != numbers.end())
            same.push_back(road);
        else if (std::ranges::any_of(numbers, isSimilar))
            similar.push_back(road);
    }
    return same.empty() ? similar : same;
}

bool areOneRoad(std::span<const std::string> numbers)
{
    return !numbers.empty() && std::ranges::any_of(numbersIn(numbers.front()), [&](const NumberParts& shared) {
        return std::ranges::all_of(numbers, [&](const std::string& other) {
            const std::vector<NumberParts> parts = numbersIn(other);
            return std::ranges::find(parts, shared) != parts.end();
        });
    });
}

} // namespace roadmend
