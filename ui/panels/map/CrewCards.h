#pragma once

#include "ui/panels/map/MapCard.h"

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace roadmend {

class BaseCard : public MapCard {
    Q_OBJECT

public:
    BaseCard(MapCanvas& canvas, const MapItem& item);

private:
    bool refresh() override;

    std::vector<int> m_crews;
    QSpinBox* m_count;
    QLineEdit* m_name;
};

/// The crew whose route is shown alone.
class RouteCard : public MapCard {
    Q_OBJECT

public:
    RouteCard(MapCanvas& canvas, const MapItem& item);

private:
    bool refresh() override;
    QStringList facts(int crew) const;
    void change(const QString& undoText, const std::function<void(Crew&)>& edit);

    QComboBox* m_crew;
    QLineEdit* m_name;
    QComboBox* m_type;
};

} // namespace roadmend
