#pragma once

#include "sample_data/generator/Terrain.h"

#include <string>

namespace roadmend::samples {

struct Village {
    Cell cell = 0;
    std::string name;
    int people = 0;
};

/// Towns by the rivers and villages up the valleys. Towns come first, then market villages, then the rest.
std::vector<Village> settle(const Terrain& terrain);

} // namespace roadmend::samples
