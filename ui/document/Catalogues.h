#pragma once

#include "core/scenario/SiteCatalogue.h"

#include <QString>

namespace roadmend {

struct CrewType {
    std::string name;
    /// As Crew::can.
    std::optional<std::vector<std::string>> can;
    double workRate = 1;
    double driveRate = 1;

    bool operator==(const CrewType&) const = default;
    void applyTo(Crew& crew) const;
};

// Both lists belong to the user, and outlast a scenario. A scenario stores what it took from them.

SiteCatalogue userCatalogue();
void saveUserCatalogue(const SiteCatalogue& catalogue);

/// The first is the crew that does everything at the usual pace.
std::vector<CrewType> standardCrewTypes();
std::vector<CrewType> userCrewTypes();
void saveUserCrewTypes(const std::vector<CrewType>& types);

} // namespace roadmend
