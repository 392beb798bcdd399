#pragma once

#include <cstdint>

/// What files may ask of the program. Each is far above real use, and beyond it a file is refused at once.
namespace roadmend::limits {

constexpr std::int64_t megabyte = std::int64_t{1024} * 1024;

constexpr std::int64_t scenarioBytes = 128 * megabyte;
constexpr int jsonNesting = 64;
constexpr int jsonContainers = 10'000'000;
constexpr int crews = 1000;
constexpr int sites = 1'000'000;
constexpr int places = 500'000;
constexpr int zones = 10'000;
constexpr int zonePoints = 100'000;
constexpr int keptPlans = 100;
constexpr int updates = 10'000;
constexpr int facts = 5'000'000;
/// Of a site, crew, place or zone.
constexpr int id = 1'000'000'000;
constexpr int backgrounds = 100;
constexpr int roadFiles = 200;
constexpr int joins = 10'000;

/// Any one repair, travel time or delay: ten years.
constexpr double seconds = 10 * 365 * 86400.0;
constexpr double people = 1e10;
/// A cost, a budget or an importance.
constexpr double amount = 1e15;
constexpr double coordinate = 1e9;
constexpr double snapMetres = 100;
constexpr double minSpeedKmh = 1;
constexpr double maxSpeedKmh = 200;
constexpr double baseToRoadMetres = 10'000;

constexpr int roadLines = 3'000'000;
constexpr int vertices = 30'000'000;
constexpr std::int64_t tableBytes = 64 * megabyte;
constexpr std::int64_t tableCells = 10'000'000;
/// A workbook is held in memory whole.
constexpr std::int64_t unzippedWorkbookBytes = 256 * megabyte;
constexpr std::int64_t unzippedBytes = 4096 * megabyte;
/// How many times its own size an archive may unpack to, once that exceeds `tableBytes`.
constexpr int zipExpansion = 500;
/// Counted over the roads only, so a national raster can serve a district.
constexpr std::int64_t rasterCells = 2'000'000'000;
constexpr std::int64_t rasterBlockBytes = 512 * megabyte;
constexpr std::int64_t backgroundPixels = 100'000'000;

} // namespace roadmend::limits
