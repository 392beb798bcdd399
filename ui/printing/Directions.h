#pragma once

#include "core/exporting/SiteNames.h"
#include "core/planning/Replay.h"

#include <QCoreApplication>

#include <unordered_map>

namespace roadmend {

/// One line of a work order.
struct Direction {
    enum class Kind { Drive, Wait, Repair, PassWork, Help, Rest };

    Kind kind;
    QString text;
    Millis begin = 0;
    Millis end = 0;
    double lengthMetres = 0;
    /// The repair that the crew makes, or the other crew's that it passes or helps with.
    const Repair* repair = nullptr;
    /// For a repair or help: the position of its step in the route.
    int step = none;
    /// Where the crew arrives for a repair or help, or stops for a rest.
    Point at;
    /// It goes on after a rest.
    bool isUnfinished = false;
};

/// Puts routes into words that a driver can follow. The result must outlive it.
class Directions {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Directions)

public:
    explicit Directions(const CheckedPlan& plan);

    /// They add up to the route's length and time.
    std::vector<Direction> of(int crew) const;
    const QString& siteOf(int site) const { return m_siteNames[site]; }
    /// The name of the nearest place, or nothing.
    QString placeNear(Point at) const;

private:
    std::vector<Direction> withoutRests(int crew) const;
    QString waitBefore(const Step& step) const;
    QString goingOn(const Direction& direction) const;
    Direction rest(int crew, Millis begin, Millis end) const;
    const Repair* repairOn(const Step& step) const;
    /// The step enters a site that another crew is still repairing.
    bool meetsWork(const Step& step) const;
    /// The last step of the drive that begins with `first`, and needs no further telling.
    std::size_t endOfDrive(int crew, std::size_t first) const;
    QString drive(const Route& route, std::size_t first, std::size_t last) const;

    const CheckedPlan& m_plan;
    const RoadNetwork& m_network;
    const Scenario& m_scenario;
    /// The most populous named place at each node that has one.
    std::unordered_map<NodeId, int> m_placeAt;
    SiteNames m_names;
    QStringList m_siteNames;
};

} // namespace roadmend
