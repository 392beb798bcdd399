#pragma once

#include "ui/canvas/MapCanvas.h"

#include <QCoreApplication>

namespace roadmend {

/// Makes a tooltip show `text` as it is, whatever markup it seems to hold.
QString plainToolTip(const QString& text);

/// Finds what lies under the pointer. Each function gives `none`, or nothing, when nothing is near.
class Picker {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Picker)

public:
    static constexpr double reachDots = 9;

    explicit Picker(const MapCanvas& canvas) : m_partition(*canvas.document().partition()), m_view(canvas.view()) {}

    /// A site's sign wins over a road that passes under it.
    LinkId link(QPointF at) const;
    LinkId blockedLink(QPointF at) const;
    int place(QPointF at) const;
    std::vector<int> crewsBasedAt(QPointF at) const;
    /// The id of the topmost zone.
    int zone(QPointF at) const;
    /// The node that a place here would belong to, if the event cuts that node off.
    NodeId cutOffNode(QPointF at) const;
    QString describe(QPointF at) const;

private:
    const Partition& m_partition;
    MapView m_view;
};

} // namespace roadmend
