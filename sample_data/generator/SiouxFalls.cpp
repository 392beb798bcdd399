#include "core/formats/geo/Projection.h"
#include "core/storage/ScenarioStorage.h"
#include "sample_data/generator/Samples.h"
#include "sample_data/generator/Shapefile.h"

namespace roadmend::samples {

void writeSiouxFalls(const QDir& folder)
{
    // The network of LeBlanc, Morlok and Pierskalla (1975). Nodes count from 1; times are hundredths of an hour.
    const std::vector<Point> nodes{{-96.7704, 43.6128}, {-96.7113, 43.6058}, {-96.7743, 43.5730}, {-96.7472, 43.5637},
                                   {-96.7316, 43.5640}, {-96.7116, 43.5876}, {-96.6934, 43.5638}, {-96.7114, 43.5623},
                                   {-96.7312, 43.5486}, {-96.7314, 43.5453}, {-96.7468, 43.5441}, {-96.7801, 43.5439},
                                   {-96.7934, 43.4907}, {-96.7510, 43.5293}, {-96.7315, 43.5294}, {-96.7114, 43.5467},
                                   {-96.7114, 43.5413}, {-96.6941, 43.5467}, {-96.7113, 43.5296}, {-96.7112, 43.5153},
                                   {-96.7310, 43.5105}, {-96.7312, 43.5149}, {-96.7509, 43.5149}, {-96.7492, 43.5032}};
    const std::vector<std::array<int, 3>> links{
        {1, 2, 6},   {1, 3, 4},   {2, 6, 5},   {3, 4, 4},   {3, 12, 4},  {4, 5, 2},   {4, 11, 6},  {5, 6, 4},
        {5, 9, 5},   {6, 8, 2},   {7, 8, 3},   {7, 18, 2},  {8, 9, 10},  {8, 16, 5},  {9, 10, 3},  {10, 11, 5},
        {10, 15, 6}, {10, 16, 4}, {10, 17, 8}, {11, 12, 6}, {11, 14, 4}, {12, 13, 3}, {13, 24, 4}, {14, 15, 5},
        {14, 23, 4}, {15, 19, 3}, {15, 22, 3}, {16, 17, 2}, {16, 18, 3}, {17, 19, 2}, {18, 20, 4}, {19, 20, 4},
        {20, 21, 6}, {20, 22, 5}, {21, 22, 2}, {21, 24, 3}, {22, 23, 4}, {23, 24, 2}};
    std::vector<Shape> roads;
    roads.reserve(links.size());
    for (const auto& [from, to, time] : links)
        roads.push_back({{nodes[from - 1], nodes[to - 1]},
                         {static_cast<int>(roads.size()) + 1, QStringLiteral("%1-%2").arg(from).arg(to), 36.0 * time}});
    writeShapefile(folder.filePath("roads.shp"), 4326, {"id", "number", "time_s"}, roads);

    ScenarioFile scenarioFile = scenarioFileOn(folder.filePath("roads.shp"), {});
    Scenario& scenario = scenarioFile.scenario;
    scenario.title = "Sioux Falls, in five parts";
    scenario.dataCredit = "Network: LeBlanc, Morlok and Pierskalla (1975). The people and the event are invented.";
    for (int node = 1; node <= std::ssize(nodes); ++node)
        scenario.places.push_back({"Node " + std::to_string(node),
                                   scenarioFile.roads.projection->toMap(nodes[node - 1]),
                                   400.0 + 150 * (node * 7 % 11)});
    addCrews(scenario, 2, scenario.places[9].at);

    // The event's part of each node: the centre, the north, the east, the south-west and the south.
    const std::string_view partOfNode = "NNNCCNECCCCWWCCCCECSSSWW";
    for (LinkId link = 0; link < std::ssize(links); ++link)
        if (partOfNode[links[link][0] - 1] != partOfNode[links[link][1] - 1])
            scenario.sites.push_back({.link = link, .repairTime = (2 + link * 3 % 7) * 15 * oneMinute});
    saveScenarioFile(scenarioFile, folder.filePath("event.roadmend"));
}

} // namespace roadmend::samples
