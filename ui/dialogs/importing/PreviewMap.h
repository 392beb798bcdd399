#pragma once

#include "core/network/RoadNetwork.h"
#include "core/scenario/Scenario.h"

#include <QImage>
#include <QWidget>

namespace roadmend {

/// The whole network with what an import adds to it. Pieces apart from the main one stand out while there is
/// nothing else to show. Safe on any thread.
QImage drawPreview(const RoadNetwork& network, std::span<const Place> places = {}, std::span<const Site> sites = {});

/// Shows such a picture as large as fits.
class PreviewMap : public QWidget {
public:
    explicit PreviewMap(QWidget* parent = nullptr);

    void setPicture(QImage picture);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QImage m_picture;
};

} // namespace roadmend
