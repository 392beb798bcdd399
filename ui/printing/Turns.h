#pragma once

#include "core/planning/Plan.h"

#include <QCoreApplication>

namespace roadmend {

/// What a driver does at the start of one of a route's steps. The network and the route must outlive it.
class Turn {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Turn)

public:
    Turn(const RoadNetwork& network, const Route& route, std::size_t step);

    bool isAtJunction() const { return !m_otherExits.empty(); }
    /// The road simply goes on, and no other could be taken for it.
    bool isStraightOn() const { return m_kind == Kind::Straight; }
    /// A driver who follows the road's number, and goes straight on where that ends, needs no telling.
    bool goesWithoutSaying() const;
    /// "Turn left".
    QString text() const;
    /// "Turn left on 49".
    QString textWithRoad() const;

    /// Its number, or else its name; may be empty.
    static QString roadOf(const RoadNetwork& network, LinkId link);

private:
    enum class Kind { Start, Back, Straight, Fork, Turn };

    struct Exit {
        /// Clockwise from straight on.
        double degrees;
        QString road;
    };

    Kind m_kind = Kind::Start;
    /// Clockwise from straight on, or at a start from north.
    double m_degrees;
    QString m_road;
    QString m_roadBefore;
    /// The straightest first.
    std::vector<Exit> m_otherExits;
};

} // namespace roadmend
