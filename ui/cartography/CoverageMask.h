#pragma once

#include <QImage>

#include <vector>

namespace roadmend {

/// Strokes antialiased round lines into an image. QPainter outlines and sorts a wide path first, which is too slow
/// for a country's roads; bench_window times both.
class CoverageMask {
public:
    void begin(QSize size, double widthPixels);
    void addSegment(QPointF from, QPointF to);
    /// `image` is RGB32, of the size given to begin(). The mask is left empty.
    void blendOnto(QImage& image, QRgb colour, double opacity);

private:
    struct RowSpan {
        int first;
        int last;
    };

    QSize m_size;
    float m_reach = 0;
    std::vector<std::uint8_t> m_coverage;
    std::vector<RowSpan> m_touched;
};

} // namespace roadmend
