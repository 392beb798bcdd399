#include "sample_data/generator/Villages.h"

#include "sample_data/generator/Chance.h"

#include <array>
#include <set>

namespace roadmend::samples {
namespace {

std::string inventName(Chance& chance, bool isTown)
{
    static constexpr std::array stems{
        "Alder",  "Arn",   "Bram", "Brack",  "Cal",   "Corve", "Cran", "Dun",    "Eller", "Esk",   "Farn",  "Fen",
        "Gar",    "Glais", "Hal",  "Harrow", "Hazel", "Ivel",  "Kel",  "Kir",    "Lang",  "Lin",   "Mar",   "Mel",
        "Nether", "Oak",   "Orm",  "Pen",    "Quar",  "Raven", "Rush", "Sallow", "Sel",   "Stan",  "Tarn",  "Thorn",
        "Ulver",  "Var",   "Wen",  "Whin",   "Wil",   "Yar",   "Birk", "Cold",   "Otter", "Heron", "Rowan", "Ember"};
    static constexpr std::array townEndings{"bridge", "ford", "minster", "bury", "ton", "wick"};
    static constexpr std::array villageEndings{"by",   "combe", "cote", "dale",  "den",    "field", "garth", "holt",
                                               "hope", "ley",   "mere", "stead", "thorpe", "well",  "worth", "beck"};
    const std::string stem = stems[chance.below(stems.size())];
    const std::string ending =
        isTown ? townEndings[chance.below(townEndings.size())] : villageEndings[chance.below(villageEndings.size())];
    return stem + ending.substr(stem.back() == ending.front() ? 1 : 0);
}

} // namespace

std::vector<Village> settle(const Terrain& terrain)
{
    Chance chance(2);
    const Point middle = Terrain::centre(Terrain::cellCount / 2 + Terrain::columns / 2);
    std::vector<std::pair<double, Cell>> sites;
    for (Cell cell = 0; cell < Terrain::cellCount; ++cell) {
        if (!terrain.inRegion(cell) || terrain.basinKm2(cell) > 1)
            continue;
        const Cell stream = terrain.streamBelow(cell, 2);
        const double toWater = distance(Terrain::centre(cell), Terrain::centre(stream));
        if (toWater > 2 * Terrain::cellMetres)
            sites.emplace_back(std::log(terrain.basinKm2(stream)) - toWater / 500 - 12 * terrain.slope(cell) -
                                   distance(Terrain::centre(cell), middle) / 9000 + chance.between(0, 2),
                               cell);
    }
    std::ranges::sort(sites, std::greater{});

    std::vector<Village> villages;
    std::set<std::string> names;
    for (const double spacing : {15000.0, 6200.0, 1500.0}) {
        for (const auto& [merit, cell] : sites) {
            const Point at = Terrain::centre(cell);
            // The uplands are more thinly settled.
            const double room = std::max(spacing, 1150 + 1.75 * terrain.height(cell));
            if (std::ranges::any_of(
                    villages, [&](const Village& other) { return distance(Terrain::centre(other.cell), at) < room; }))
                continue;
            std::string name;
            do
                name = inventName(chance, spacing > 10000);
            while (!names.insert(name).second);
            const double rank = static_cast<double>(villages.size()) + 1;
            const double spread = villages.size() < 3 ? 1 : std::exp(chance.between(-0.8, 0.6));
            villages.push_back({cell, name, static_cast<int>(48300 / std::pow(rank, 0.88) * spread)});
        }
    }
    return villages;
}

} // namespace roadmend::samples
