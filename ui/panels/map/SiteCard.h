#pragma once

#include "ui/panels/map/MapCard.h"

namespace roadmend {

/// The selected site.
class SiteCard : public MapCard {
    Q_OBJECT

public:
    SiteCard(MapCanvas& canvas, const MapItem& item);

private:
    bool refresh() override;

    LinkId m_link;
    QPushButton* m_wholeLink;
};

} // namespace roadmend
