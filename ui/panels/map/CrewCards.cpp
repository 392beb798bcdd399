#include "ui/panels/map/CrewCards.h"

#include "core/formats/Limits.h"
#include "ui/canvas/Picker.h"
#include "ui/cartography/MapPainter.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/common/CrewTypes.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace roadmend {

BaseCard::BaseCard(MapCanvas& canvas, const MapItem& item)
    : MapCard(canvas, item.at), m_count(new QSpinBox), m_name(new QLineEdit)
{
    m_count->setRange(1, limits::crews);
    m_count->setKeyboardTracking(false);
    form().addRow(tr("Crews"), m_count);
    m_name->setObjectName(QStringLiteral("baseName"));
    form().addRow(tr("Name"), m_name);
    setFocusProxy(m_count);
    addReportButton([this] { return m_crews.front(); });
    addButton(tr("Remove the base"), "removeItem", [this] { Edits(document()).removeCrews(m_crews); });
    connect(m_count, &QSpinBox::valueChanged, this,
            [this](int count) { Edits(document()).setCrewCount(m_crews.front(), count); });
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        if (m_name->isModified())
            Edits(document()).nameBase(m_crews, m_name->text());
    });
}

bool BaseCard::refresh()
{
    const Partition& partition = *document().partition();
    m_crews.clear();
    QStringList facts;
    for (int crew = 0; crew < std::ssize(partition.scenario().crews); ++crew) {
        if (distance(partition.basePoint(crew), anchor()) < sameSpotMetres) {
            m_crews.push_back(crew);
            facts << QStringLiteral("%1: %2").arg(Wording::crewName(partition.scenario(), crew),
                                                  crewTypeName(partition.scenario().crews[crew]));
        }
    }
    if (m_crews.empty())
        return false;
    const QString name = Wording::baseName(partition, m_crews.front());
    describe(tr("Base: %1").arg(name), facts);
    if (!m_name->hasFocus())
        m_name->setText(name);
    if (m_count->value() != std::ssize(m_crews))
        showValue(m_count, static_cast<int>(m_crews.size()));
    return true;
}

RouteCard::RouteCard(MapCanvas& canvas, const MapItem& item)
    : MapCard(canvas, item.at),
      m_crew(choiceEdit({})),
      m_name(new QLineEdit),
      m_type(choiceEdit(crewTypeNames(userCrewTypes())))
{
    for (const int crew : Picker(canvas).crewsPassing(canvas.view().toDots(item.at), none))
        m_crew->addItem(Wording::crewName(document().scenario(), crew), crew);
    form().addRow(tr("On this road"), m_crew);
    form().setRowVisible(m_crew, m_crew->count() > 1);
    form().addRow(tr("Name"), m_name);
    form().addRow(tr("Type"), m_type);
    setFocusProxy(m_name);
    addReportButton([this] { return document().focusCrew(); });
    addButton(tr("Fit the route"), "fitRoute", [this] {
        if (document().planIsCurrent())
            emit document().showOnMap(routeBounds(*document().plan(), document().focusCrew()));
    });
    addButton(tr("Show all crews"), "showAllCrews", [this] { document().setFocusCrew(none); });

    connect(m_crew, &QComboBox::activated, this, [this] { document().setFocusCrew(m_crew->currentData().toInt()); });
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        if (m_name->isModified())
            change(tr("Name a crew"), [this](Crew& crew) { crew.name = m_name->text().trimmed().toStdString(); });
    });
    connect(m_type, &QComboBox::activated, this, [this, types = userCrewTypes()](int choice) {
        change(tr("Set a crew's type"), [&](Crew& crew) { types[choice].applyTo(crew); });
    });
}

void RouteCard::change(const QString& undoText, const std::function<void(Crew&)>& edit)
{
    document().edit(undoText, [&](Scenario& scenario) { edit(scenario.crews[document().focusCrew()]); });
}

QStringList RouteCard::facts(int crew) const
{
    if (!document().planIsCurrent())
        return {tr("This plan is out of date.")};
    const CrewFigures& figures = document().plan()->figures.crews[crew];
    return {
        tr("It starts from %1, drives %2 and makes %n repair(s).", nullptr, static_cast<int>(figures.repairs.size()))
            .arg(Wording::baseName(*document().partition(), crew), Wording::length(figures.lengthMetres)),
        figures.people > 0 ? tr("It reconnects %1.").arg(Wording::people(figures.people)) : QString(),
        tr("It finishes %1.").arg(Wording::by(document().scenario(), figures.finish))};
}

bool RouteCard::refresh()
{
    const int crew = document().focusCrew();
    if (m_crew->findData(crew) < 0)
        return false;
    const Crew& own = document().scenario().crews[crew];
    const QString name = Wording::crewName(document().scenario(), crew);
    describe(name, facts(crew));
    m_crew->setCurrentIndex(m_crew->findData(crew));
    if (!m_name->hasFocus())
        m_name->setText(name);
    m_type->setPlaceholderText(crewTypeName(own));
    m_type->setCurrentIndex(indexOfCrewType(userCrewTypes(), own));
    return true;
}

} // namespace roadmend
