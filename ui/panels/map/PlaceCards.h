#pragma once

#include "ui/panels/map/MapCard.h"

class QComboBox;
class QDoubleSpinBox;
class QLineEdit;

namespace roadmend {

class DurationEdit;

/// The selected place.
class PlaceCard : public MapCard {
    Q_OBJECT

public:
    PlaceCard(MapCanvas& canvas, const MapItem& item);

private:
    bool refresh() override;
    void change(const std::function<void(Place&)>& edit);
    QString state() const;

    int m_place;
    QLineEdit* m_name;
    QDoubleSpinBox* m_people;
    QComboBox* m_priority;
    DurationEdit* m_deadline;
};

/// Asks for a name and a population: of a new place, or of a cut-off part as a whole.
class PeopleCard : public MapCard {
    Q_OBJECT

public:
    PeopleCard(MapCanvas& canvas, const MapItem& item);

private:
    bool refresh() override;
    void confirm() override;

    /// An edit renumbers the parts.
    std::shared_ptr<const Partition> m_partition;
    PartId m_part;
    QLineEdit* m_name;
    QDoubleSpinBox* m_people;
};

} // namespace roadmend
