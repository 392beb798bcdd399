#pragma once

#include "core/network/Units.h"
#include "ui/cartography/MapView.h"

#include <QString>

#include <functional>
#include <optional>

class QPainter;

namespace roadmend {

/// Pages are laid out in dots of this resolution, whatever the device. Fonts have whole sizes, so it has to be fine.
constexpr int layoutDpi = 600;
constexpr double mm = layoutDpi / 25.4;
/// The size that one screen pixel of the map's symbols has on paper.
constexpr double paperUnit = 0.24 * mm;

using Painting = std::function<void(QPainter&)>;

struct Page {
    /// Such as "Crew 2: work order".
    QString name;
    Painting paint;
    std::optional<MapView> map;
    /// Shown in the head, above the name.
    QString stamp;
    /// The bookmark that gathers it with its neighbours, such as a crew's name; may be empty.
    QString section;
    int crew = none;
    /// It goes on from the page before, and so has no bookmark.
    bool isContinuation = false;
};

} // namespace roadmend
