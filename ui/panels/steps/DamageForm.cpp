#include "ui/panels/steps/DamageForm.h"

#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/common/DurationEdit.h"

#include <QAction>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace roadmend {

DamageForm::DamageForm(Document& document, QAction* corridorTool)
    : m_document(document),
      m_corridorTool(corridorTool),
      m_form(new QFormLayout(this)),
      m_subject(noteLabel()),
      m_repairTime(new DurationEdit),
      m_access(choiceEdit(accessChoices())),
      m_sizeLabel(new QLabel),
      m_size(numberEdit(1e6))
{
    m_access->setPlaceholderText(tr("Mixed"));
    m_access->setToolTip(tr("Bypassable: other crews may pass once the repair has begun.\n"
                            "Impassable: they wait until it has ended.\nDestroyed: nobody repairs it or passes."));
    m_size->setSuffix(QLatin1Char(' ') + tr("m", "metres"));
    m_size->setMinimum(1);
    m_size->setSingleStep(100);
    m_sizeLabel->setBuddy(m_size);
    m_form->setContentsMargins(0, 2, 0, 0);
    m_form->setVerticalSpacing(4);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_form->addRow(m_subject);
    m_form->addRow(tr("Repair time"), m_repairTime);
    m_form->addRow(tr("Access"), m_access);
    m_form->addRow(m_sizeLabel, m_size);

    connect(m_repairTime, &QSpinBox::valueChanged, this, [this](int seconds) {
        if (seconds >= 0)
            Edits(m_document).setRepairTime(seconds * oneSecond);
    });
    connect(m_access, &QComboBox::activated, this,
            [this](int access) { Edits(m_document).setAccess(static_cast<Access>(access)); });
    connect(m_size, &QDoubleSpinBox::valueChanged, this, &DamageForm::setZoneSize);
    connect(&document, &Document::selectionChanged, this, &DamageForm::refresh);
    connect(corridorTool, &QAction::toggled, this, &DamageForm::refresh);
    refresh();
}

void DamageForm::setZoneSize(double metres)
{
    const Zone* selected = m_document.selectedZone();
    const bool circle = selected && selected->shape == ZoneShape::Circle;
    if (!circle)
        m_document.damageDefaults().corridorWidthMetres = metres;
    if (!circle && (!selected || selected->shape != ZoneShape::Corridor))
        return;
    Zone zone = *selected;
    zone.radiusMetres = circle ? metres : metres / 2;
    Edits(m_document).reshape(zone, QStringLiteral("size%1").arg(zone.id));
}

void DamageForm::refresh()
{
    const std::vector<int>& sites = m_document.selectedSites();
    const Zone* zone = m_document.selectedZone();
    const DamageDefaults& defaults = m_document.damageDefaults();
    std::optional<Millis> time = zone ? zone->repairTime : defaults.repairTime;
    std::optional<Access> access = zone ? zone->access : defaults.access;
    for (const int index : sites) {
        const Site& site = m_document.scenario().sites[index];
        const bool first = index == sites.front();
        time = first || time == site.repairTime ? std::optional(site.repairTime) : std::nullopt;
        access = first || access == site.access ? std::optional(site.access) : std::nullopt;
    }
    m_repairTime->showTime(time);
    m_access->setCurrentIndex(access ? static_cast<int>(*access) : -1);

    const int count = static_cast<int>(sites.size());
    if (zone)
        m_subject->setText(tr("Selected zone, with %n site(s):", nullptr, count));
    else if (count == 1)
        m_subject->setText(tr("Selected: %1").arg(m_document.siteNames().of(sites.front())));
    else
        m_subject->setText(count > 0 ? tr("%n selected site(s):", nullptr, count) : tr("For the next blockages:"));

    const bool circle = zone && zone->shape == ZoneShape::Circle;
    const bool corridor = zone && zone->shape == ZoneShape::Corridor;
    m_sizeLabel->setText(circle ? tr("Radius") : tr("Width"));
    showValue(m_size, circle ? zone->radiusMetres : corridor ? 2 * zone->radiusMetres : defaults.corridorWidthMetres);
    m_form->setRowVisible(m_size, circle || corridor || m_corridorTool->isChecked());
}

} // namespace roadmend
