#pragma once

#include "ui/document/Catalogues.h"

#include <QStringList>

namespace roadmend {

QStringList crewTypeNames(const std::vector<CrewType>& types);
/// The type that the crew has, or `none`.
int indexOfCrewType(const std::vector<CrewType>& types, const Crew& crew);
QString crewTypeName(const Crew& crew);

} // namespace roadmend
