#pragma once

#include "core/formats/geo/CrsCheck.h"
#include "core/formats/geo/Transformer.h"
#include "core/formats/vector/Shapes.h"
#include "core/importing/roads/Roads.h"

namespace roadmend {

/// Puts the coordinates of another file on the roads' map plane.
class Placement {
public:
    /// `givenCrs` overrides the declared one. Where there is none, or the numbers contradict it, the reading that
    /// brings most of the `sample` near the roads is taken. Throws FileError.
    Placement(const QString& path, const QString& declaredWkt, const QString& givenCrs, std::span<const Point> sample,
              const Roads& roads);

    /// Infinite for a position that does not exist.
    Point toMap(Point stored) const;
    void toMap(std::span<Point> points) const;
    /// Edges are straight in the file's own system, so long ones get more vertices. Shapes that do not exist on the
    /// map plane become empty.
    void toMap(Shapes& shapes) const;
    /// The system and the axes that were taken.
    const QString& description() const { return m_description; }
    /// How many points of the sample land near the roads.
    int hits() const { return m_hits; }
    const QStringList& warnings() const { return m_warnings; }

private:
    std::unique_ptr<Transformer> m_transformer;
    Axes m_axes = Axes::AsStored;
    int m_hits = -1;
    bool m_inDegrees = false;
    QString m_description;
    QStringList m_warnings;
};

} // namespace roadmend
