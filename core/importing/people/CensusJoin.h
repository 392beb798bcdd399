#pragma once

#include "core/importing/Records.h"
#include "core/importing/people/PeopleImport.h"

namespace roadmend {

/// Gives the rows of `census` the shapes and the names of the `places` with the same code or name, and drops those that
/// have none. The key fields are found by their values where they are unset. Throws FileError.
void joinCensus(Records& census, std::optional<QString>& censusKey, const Records& places,
                std::optional<QString>& placeKey, const QString& path, QStringList& warnings);

} // namespace roadmend
