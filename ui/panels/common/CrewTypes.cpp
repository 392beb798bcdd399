#include "ui/panels/common/CrewTypes.h"

#include <QCoreApplication>

namespace roadmend {

QStringList crewTypeNames(const std::vector<CrewType>& types)
{
    QStringList names;
    for (const CrewType& type : types)
        names << QString::fromStdString(type.name);
    return names;
}

int indexOfCrewType(const std::vector<CrewType>& types, const Crew& crew)
{
    const auto found = std::ranges::find_if(types, [&crew](const CrewType& type) {
        Crew typed = crew;
        type.applyTo(typed);
        return typed == crew;
    });
    return found == types.end() ? none : static_cast<int>(found - types.begin());
}

QString crewTypeName(const Crew& crew)
{
    if (!crew.type.empty())
        return QString::fromStdString(crew.type);
    return crew.can || crew.workRate != 1 || crew.driveRate != 1
               ? QCoreApplication::translate("CrewType", "As in the file")
               : QString::fromStdString(standardCrewTypes().front().name);
}

} // namespace roadmend
