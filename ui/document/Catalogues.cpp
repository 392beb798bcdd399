#include "ui/document/Catalogues.h"

#include <QCoreApplication>
#include <QSettings>

namespace roadmend {

void CrewType::applyTo(Crew& crew) const
{
    // A general crew needs no type, which keeps its scenario readable by the first release.
    crew.type = *this == standardCrewTypes().front() ? std::string() : name;
    crew.can = can;
    crew.workRate = workRate;
    crew.driveRate = driveRate;
}

SiteCatalogue userCatalogue()
{
    SiteCatalogue catalogue;
    for (const QVariant& entry : QSettings().value("catalogue/kinds").toList()) {
        const QVariantMap map = entry.toMap();
        const auto time = [&](const char* key) -> Millis { return std::max<Millis>(0, map[key].toLongLong()); };
        catalogue.kinds.push_back(
            {map["name"].toString().toStdString(), time("usual"), time("shortest"), time("longest"),
             static_cast<Access>(std::clamp(map["access"].toInt(), 0, static_cast<int>(Access::Clears))), time("setUp"),
             map["pace"].toDouble(), std::max(1, map["crews"].toInt())});
    }
    return catalogue.kinds.empty() ? SiteCatalogue::standard() : catalogue;
}

void saveUserCatalogue(const SiteCatalogue& catalogue)
{
    QVariantList entries;
    for (const SiteKind& kind : catalogue.kinds)
        entries.append(QVariantMap{{"name", QString::fromStdString(kind.name)},
                                   {"usual", qint64{kind.usualTime}},
                                   {"shortest", qint64{kind.shortestTime}},
                                   {"longest", qint64{kind.longestTime}},
                                   {"access", static_cast<int>(kind.access)},
                                   {"setUp", qint64{kind.setUpTime}},
                                   {"pace", kind.cubicMetresPerHour},
                                   {"crews", kind.crewsWhenLarge}});
    QSettings().setValue("catalogue/kinds", catalogue == SiteCatalogue::standard() ? QVariantList() : entries);
}

std::vector<CrewType> standardCrewTypes()
{
    using Kinds = std::vector<std::string>;
    return {{QCoreApplication::translate("CrewType", "General crew").toStdString()},
            {QCoreApplication::translate("CrewType", "Saw team").toStdString(), Kinds{"trees"}, 1.5, 1},
            {QCoreApplication::translate("CrewType", "Excavator").toStdString(),
             Kinds{"trees", "mud", "landslide", "rockfall", "washout"}, 1.5, 0.6},
            {QCoreApplication::translate("CrewType", "Bridge unit").toStdString(), Kinds{"bridge", "washout"}, 1, 0.7}};
}

std::vector<CrewType> userCrewTypes()
{
    std::vector<CrewType> types;
    for (const QVariant& entry : QSettings().value("catalogue/crews").toList()) {
        const QVariantMap map = entry.toMap();
        const auto rate = [&](const char* key) { return map[key].toDouble() > 0 ? map[key].toDouble() : 1; };
        std::vector<std::string> kinds;
        for (const QString& kind : map["can"].toStringList())
            kinds.push_back(kind.toStdString());
        types.push_back({map["name"].toString().toStdString(), kinds.empty() ? std::nullopt : std::optional(kinds),
                         rate("work"), rate("drive")});
    }
    return types.empty() ? standardCrewTypes() : types;
}

void saveUserCrewTypes(const std::vector<CrewType>& types)
{
    QVariantList entries;
    for (const CrewType& type : types) {
        QStringList kinds;
        for (const std::string& kind : type.can.value_or(std::vector<std::string>()))
            kinds << QString::fromStdString(kind);
        entries.append(QVariantMap{{"name", QString::fromStdString(type.name)},
                                   {"can", kinds},
                                   {"work", type.workRate},
                                   {"drive", type.driveRate}});
    }
    QSettings().setValue("catalogue/crews", types == standardCrewTypes() ? QVariantList() : entries);
}

} // namespace roadmend
