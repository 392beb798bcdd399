#pragma once

#include "core/network/Geometry.h"

#include <QString>

#include <memory>
#include <mutex>

struct pj_ctx;
struct PJconsts;

namespace roadmend {

/// Converts coordinates between two CRSs, easting or longitude first. Usable from any thread.
/// A point that cannot be converted becomes infinite.
class Transformer {
public:
    /// One datum shift, the best at `sample`, serves all points, so that no seam runs through the data.
    /// Throws FileError.
    Transformer(const QString& fromWkt, const QString& toWkt, Point sample);
    ~Transformer();

    /// The two datums differ, and no shift between them is known, so positions may be hundreds of metres off.
    bool lacksDatumShift() const { return m_lacksDatumShift; }

    Point forward(Point point) const;
    Point inverse(Point point) const;
    void forward(std::span<Point> points) const;
    void inverse(std::span<Point> points) const;

private:
    void apply(std::span<Point> points, bool forwards) const;

    std::unique_ptr<pj_ctx, pj_ctx* (*)(pj_ctx*)> m_context;
    std::unique_ptr<PJconsts, PJconsts* (*)(PJconsts*)> m_operation;
    bool m_lacksDatumShift = false;
    mutable std::mutex m_mutex;
};

/// What to tell the user of such a transformer.
QString missingShiftWarning(const QString& path);

inline bool isFinite(Point point)
{
    return std::isfinite(point.x) && std::isfinite(point.y);
}

} // namespace roadmend
