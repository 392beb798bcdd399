#include "ui/printing/QrCode.h"

#include <QPainter>
#include <QPainterPath>

#include <qrencode.h>

namespace roadmend {

void paintQrCode(QPainter& painter, const QRectF& square, const QByteArray& text)
{
    const std::unique_ptr<QRcode, decltype(&QRcode_free)> code(
        QRcode_encodeString(text.constData(), 0, QR_ECLEVEL_M, QR_MODE_8, 1), &QRcode_free);
    if (!code)
        throw std::bad_alloc();
    const int size = code->width;
    const auto isDark = [&](int row, int column) {
        return column < size && (code->data[row * size + column] & 1) != 0;
    };
    // One path, so that no seams show between the modules.
    QPainterPath modules;
    for (int row = 0; row < size; ++row) {
        for (int column = 0; column < size; ++column) {
            const int first = column;
            while (isDark(row, column))
                ++column;
            if (column > first)
                modules.addRect(first, row, column - first, 1);
        }
    }
    painter.save();
    painter.translate(square.topLeft());
    painter.scale(square.width() / size, square.height() / size);
    painter.fillPath(modules, Qt::black);
    painter.restore();
}

} // namespace roadmend
