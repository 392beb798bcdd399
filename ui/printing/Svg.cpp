#include "ui/printing/Svg.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

namespace roadmend {

QByteArray svgOf(QSizeF size, const QString& title, const Painting& paint)
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(layoutDpi);
    generator.setSize(size.toSize());
    generator.setViewBox(QRectF({}, size));
    // Qt 6.4 writes the title into the XML as it is.
    generator.setTitle(QT_VERSION < QT_VERSION_CHECK(6, 5, 0) ? title.toHtmlEscaped() : title);
    generator.setDescription(QStringLiteral("Roadmend"));
    QPainter painter(&generator);
    painter.fillRect(generator.viewBoxF(), Qt::white);
    paint(painter);
    painter.end();
    return buffer.data();
}

} // namespace roadmend
