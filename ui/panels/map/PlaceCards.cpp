#include "ui/panels/map/PlaceCards.h"

#include "core/formats/Limits.h"
#include "core/network/SpatialIndex.h"
#include "ui/cartography/Reasons.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/common/DurationEdit.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace roadmend {

PlaceCard::PlaceCard(MapCanvas& canvas, const MapItem& item)
    : MapCard(canvas, item.at),
      m_place(item.index),
      m_name(new QLineEdit),
      m_people(numberEdit(limits::people)),
      m_priority(choiceEdit({tr("Usual"), tr("First"), tr("Deadline")})),
      m_deadline(new DurationEdit)
{
    m_priority->setToolTip(tr("Places that are first or have a deadline come before the aim."));
    form().addRow(tr("Name"), m_name);
    form().addRow(tr("People"), m_people);
    form().addRow(tr("Priority"), m_priority);
    form().addRow(tr("Within"), m_deadline);
    setFocusProxy(m_people);
    addButton(tr("Remove"), "removeItem", [this] { Edits(document()).removePlaces({m_place}); });

    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        if (m_name->isModified())
            change([this](Place& place) { place.name = m_name->text().trimmed().toStdString(); });
    });
    connect(m_people, &QDoubleSpinBox::valueChanged, this,
            [this](double people) { change([people](Place& place) { place.people = people; }); });
    connect(m_priority, &QComboBox::activated, this, [this](int choice) {
        change([choice](Place& place) { givePriority(place, static_cast<Priority>(choice)); });
    });
    connect(m_deadline, &QSpinBox::valueChanged, this,
            [this](int seconds) { change([seconds](Place& place) { place.dueAt = seconds * oneSecond; }); });
}

void PlaceCard::change(const std::function<void(Place&)>& edit)
{
    Place place = document().scenario().places[m_place];
    edit(place);
    Edits(document()).setPlace(m_place, place);
}

QString PlaceCard::state() const
{
    if (document().planIsCurrent())
        return Reasons(*document().plan()).place(m_place);
    const Partition& partition = *document().partition();
    switch (partition.parts()[partition.partOfPlace(m_place)].reach) {
    case Reach::Home: return tr("It is not cut off.");
    case Reach::OutOfReach: return tr("It is cut off, behind sites that the crews cannot open.");
    case Reach::NeverConnected: return tr("Its roads were not connected even before the event.");
    default: return tr("It is cut off.");
    }
}

bool PlaceCard::refresh()
{
    if (document().selectedPlace() != m_place)
        return false;
    const Place& place = document().scenario().places[m_place];
    const QString name = QString::fromStdString(place.name);
    describe(name.isEmpty() ? tr("Place") : name, {state()});
    if (!m_name->hasFocus())
        m_name->setText(name);
    if (m_people->value() != std::round(place.people))
        showValue(m_people, place.people);
    m_priority->setCurrentIndex(static_cast<int>(priorityOf(place)));
    m_deadline->showTime(place.dueAt.value_or(0));
    form().setRowVisible(m_deadline, priorityOf(place) == Priority::Deadline);
    return true;
}

PeopleCard::PeopleCard(MapCanvas& canvas, const MapItem& item)
    : MapCard(canvas, item.at),
      m_partition(document().partition()),
      m_part(item.index),
      m_name(new QLineEdit),
      m_people(numberEdit(limits::people))
{
    form().addRow(tr("Name"), m_name);
    form().addRow(tr("People"), m_people);
    setFocusProxy(m_people);
    addButton(m_part == none ? tr("Add the place") : tr("Set the population"), "confirmPeople", [this] {
        confirm();
        finish();
    });
    m_name->setText(m_part == none ? tr("Place %1").arg(m_partition->scenario().places.size() + 1)
                                   : Wording::partName(*m_partition, m_part));
    m_people->setValue(m_part == none ? 0 : m_partition->parts()[m_part].people);
}

bool PeopleCard::refresh()
{
    if (m_partition != document().partition())
        return false;
    if (m_part != none) {
        const Millis at = document().planIsCurrent() ? document().plan()->figures.reconnections[m_part].at : never;
        describe(Wording::partName(*m_partition, m_part),
                 {at < never
                      ? tr("This part is cut off, and is reconnected %1.").arg(Wording::by(m_partition->scenario(), at))
                      : tr("This part is cut off.")});
        return true;
    }
    describe(tr("New place"), {});
    const bool isNearRoad = m_partition->network().index().nearestLink(anchor(), limits::baseToRoadMetres).link != none;
    if (!isNearRoad)
        emit document().message(Severity::Warning, tr("No road is near that point. Click closer to a road."));
    return isNearRoad;
}

void PeopleCard::confirm()
{
    m_people->interpretText();
    const QString name = m_name->text().trimmed();
    const RoadNetwork& network = m_partition->network();
    if (m_part == none)
        Edits(document()).setPlace(none, {name.toStdString(), anchor(), m_people->value()});
    else if (m_name->isModified() || m_people->value() != std::round(m_partition->parts()[m_part].people))
        Edits(document())
            .setPartPeople(m_part, pointOf(network, nearestSpot(network, anchor())), name, m_people->value());
}

} // namespace roadmend
