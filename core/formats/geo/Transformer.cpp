#include "core/formats/geo/Transformer.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"

#include <proj.h>

#include <QFileInfo>

namespace roadmend {

Transformer::Transformer(const QString& fromWkt, const QString& toWkt, Point sample)
    : m_context(proj_context_create(), proj_context_destroy), m_operation(nullptr, proj_destroy)
{
    PJ_CONTEXT* context = m_context.get();
    proj_context_set_enable_network(context, 0);
    proj_log_level(context, PJ_LOG_NONE);
    m_operation.reset(proj_create_crs_to_crs(context, qUtf8Printable(fromWkt), qUtf8Printable(toWkt), nullptr));
    if (m_operation)
        m_operation.reset(proj_normalize_for_visualization(context, m_operation.get()));
    if (!m_operation)
        throw FileError(FileText::tr("There is no way to convert between the coordinate systems. Choose another "
                                     "coordinate system for the file."));
    if (isFinite(forward(sample)))
        if (PJ* chosen = proj_trans_get_last_used_operation(m_operation.get()))
            m_operation.reset(chosen);
    // Datums on the ellipsoid of GPS agree to a few metres, whatever their names.
    const auto isModern = [](const QString& wkt) { return wkt.contains("6378137"); };
    m_lacksDatumShift = proj_coordoperation_has_ballpark_transformation(context, m_operation.get()) != 0 &&
                        isModern(fromWkt) != isModern(toWkt);
}

QString missingShiftWarning(const QString& path)
{
    return FileText::tr("No shift is known between the datum of %1 and that of the roads, so its positions may be "
                        "hundreds of metres off. Check them on the map, or convert both files to one system.")
        .arg(QFileInfo(path).fileName());
}

Transformer::~Transformer() = default;

Point Transformer::forward(Point point) const
{
    apply({&point, 1}, true);
    return point;
}

Point Transformer::inverse(Point point) const
{
    apply({&point, 1}, false);
    return point;
}

void Transformer::forward(std::span<Point> points) const
{
    apply(points, true);
}

void Transformer::inverse(std::span<Point> points) const
{
    apply(points, false);
}

void Transformer::apply(std::span<Point> points, bool forwards) const
{
    const std::scoped_lock lock(m_mutex);
    for (Point& point : points) {
        const PJ_COORD plan =
            proj_trans(m_operation.get(), forwards ? PJ_FWD : PJ_INV, proj_coord(point.x, point.y, 0, HUGE_VAL));
        point = {plan.xy.x, plan.xy.y};
    }
}

} // namespace roadmend
