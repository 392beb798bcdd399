#pragma once

#include "ui/cartography/MapScene.h"

#include <QCoreApplication>
#include <QRectF>

#include <functional>

class QPainter;

namespace roadmend {

/// Explains the symbols that a scene uses, and no others.
class Legend {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Legend)

public:
    Legend(const MapScene& scene, double unit, bool withRoadClasses = true, bool withCrews = true);

    /// In dots, in as many columns as fit in `maxWidth`; 0 asks for one column.
    QSizeF size(double maxWidth = 0) const;
    void paint(QPainter& painter, QPointF topLeft, double maxWidth = 0) const;

private:
    struct Entry {
        QString text;
        std::function<void(QPainter&, QPointF)> paintSymbol;
    };

    void addCrews(const MapScene& scene);
    void addPlaces(const MapScene& scene);
    void addAreas(const MapScene& scene);
    void addDamage(const MapScene& scene);
    void addRoadClasses(const RoadNetwork& network);
    void addArea(const QString& text, const QColor& colour, double opacity, Qt::PenStyle outline);
    double columnWidth() const;
    int rowCount(double maxWidth) const;

    const MapStyle* m_style;
    double m_unit;
    std::vector<Entry> m_entries;
};

} // namespace roadmend
