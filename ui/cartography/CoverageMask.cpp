#include "ui/cartography/CoverageMask.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace roadmend {

void CoverageMask::begin(QSize size, double widthPixels)
{
    if (size != m_size) {
        m_size = size;
        // The padding lets blendOnto() test eight pixels at once up to the very end.
        m_coverage.assign(static_cast<std::size_t>(size.width()) * size.height() + sizeof(std::uint64_t), 0);
    }
    m_touched.assign(size.height(), {size.width(), -1});
    m_reach = static_cast<float>(widthPixels / 2 + 0.5);
}

void CoverageMask::addSegment(QPointF from, QPointF to)
{
    // Shifted so that pixel centres are whole numbers.
    const auto x0 = static_cast<float>(from.x() - 0.5);
    const auto y0 = static_cast<float>(from.y() - 0.5);
    const auto dx = static_cast<float>(to.x() - from.x());
    const auto dy = static_cast<float>(to.y() - from.y());
    const float reach = m_reach;
    const float perSquaredLength = 1 / std::max(dx * dx + dy * dy, 1e-6F);
    const float left = x0 + std::min(dx, 0.0F) - reach;
    const float right = x0 + std::max(dx, 0.0F) + reach;
    const bool slanted = std::abs(dx) > 4 && std::abs(dy) > 0.5F;
    const float slope = slanted ? dx / dy : 0;
    const float halfRow = slanted ? reach * std::sqrt(1 + slope * slope) : 0;
    const int width = m_size.width();
    const int top = std::max(0, static_cast<int>(y0 + std::min(dy, 0.0F) - reach + 1));
    const int bottom = std::min(m_size.height() - 1, static_cast<int>(y0 + std::max(dy, 0.0F) + reach));

    for (int y = top; y <= bottom; ++y) {
        const float py = static_cast<float>(y) - y0;
        const float middle = x0 + py * slope;
        const int first = std::max(0, static_cast<int>((slanted ? std::max(left, middle - halfRow) : left) + 1));
        const int last = std::min(width - 1, static_cast<int>(slanted ? std::min(right, middle + halfRow) : right));
        m_touched[y] = {std::min(m_touched[y].first, first), std::max(m_touched[y].last, last)};
        std::uint8_t* row = m_coverage.data() + static_cast<std::size_t>(y) * width;
        for (int x = first; x <= last; ++x) {
            const float px = static_cast<float>(x) - x0;
            const float share = std::min(std::max((px * dx + py * dy) * perSquaredLength, 0.0F), 1.0F);
            const float offX = px - share * dx;
            const float offY = py - share * dy;
            const int cover = static_cast<int>(255 * (reach - std::sqrt(offX * offX + offY * offY)));
            row[x] = static_cast<std::uint8_t>(std::max<int>(row[x], std::min(cover, 255)));
        }
    }
}

void CoverageMask::blendOnto(QImage& image, QRgb colour, double opacity)
{
    const auto strength = static_cast<std::uint32_t>(opacity * 258);
    for (int y = 0; y < m_size.height(); ++y) {
        const auto [first, last] = m_touched[y];
        if (first > last)
            continue;
        std::uint8_t* row = m_coverage.data() + static_cast<std::size_t>(y) * m_size.width();
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int block = first; block <= last; block += sizeof(std::uint64_t)) {
            std::uint64_t eight = 0;
            std::memcpy(&eight, row + block, sizeof eight);
            if (eight == 0)
                continue;
            for (int x = block; x <= std::min(last, block + 7); ++x) {
                const std::uint32_t over = row[x] * strength >> 8;
                const auto mix = [&](std::uint32_t channels) {
                    return ((colour & channels) * over + (pixels[x] & channels) * (256 - over)) >> 8 & channels;
                };
                pixels[x] = 0xff000000 | mix(0xff00ff) | mix(0x00ff00);
            }
        }
        std::fill(row + first, row + last + 1, 0);
    }
}

} // namespace roadmend
