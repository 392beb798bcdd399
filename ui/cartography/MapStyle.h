#pragma once

#include "core/network/RoadNetwork.h"
#include "core/scenario/Scenario.h"

#include <QColor>
#include <QFont>
#include <QList>

#include <array>

namespace roadmend {

constexpr int roadClassCount = static_cast<int>(RoadClass::Ferry) + 1;

/// The colours of maps and charts. Blue is for water, strong colours are for crews and closures, and the rest is quiet.
/// They stay apart for colour-blind readers, and nothing that matters is told by colour alone.
struct MapStyle {
    QColor ground;
    QColor text;
    QColor faintText;
    QColor grid;
    /// Behind text and round symbols.
    QColor halo;
    QColor blocked;
    QColor water;
    /// A drawn area of damage other than water.
    QColor zone;
    QColor selection;
    QColor cutOff;
    QColor outOfReach;
    /// A road that many crews share.
    QColor trunk;
    std::array<QColor, roadClassCount> roads;
    std::array<QColor, 8> crews;

    static const MapStyle& light();
    static const MapStyle& dark();
    /// The light style on white.
    static const MapStyle& paper();

    /// The crew's own colour if it has one.
    QColor crewColour(const Scenario& scenario, int crew) const;
};

/// How much of the ground the colours of parts cover.
constexpr double cutOffOpacity = 0.2;
constexpr double outOfReachOpacity = 0.34;

/// A pattern for QPen that tells crews apart in black and white. It is empty, or solid, for the first.
QList<qreal> crewDashes(int crew);
/// The embedded font, `dots` high.
QFont mapFont(double dots, bool bold = false);
QColor withAlpha(QColor colour, double alpha);
/// The opaque colour that `top` gives on `ground` when it covers `share` of it.
QColor mixed(const QColor& ground, const QColor& top, double share);
/// Black or white, whichever reads better on `fill`.
QColor inkOn(const QColor& fill);

} // namespace roadmend
