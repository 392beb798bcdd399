#pragma once

#include <QRectF>

class QPainter;

namespace roadmend {

/// Fills `square` with the code of a short text. Readers need a sixth of its width left blank round it.
void paintQrCode(QPainter& painter, const QRectF& square, const QByteArray& text);

} // namespace roadmend
