#include "ui/panels/steps/DamageForm.h"

#include "ui/cartography/Wording.h"
#include "ui/document/Catalogues.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/common/DurationEdit.h"

#include <QAction>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace roadmend {

DamageForm::DamageForm(Document& document, QAction* corridorTool)
    : m_document(document),
      m_corridorTool(corridorTool),
      m_form(new QFormLayout(this)),
      m_subject(noteLabel()),
      m_kind(choiceEdit({})),
      m_repairTime(new DurationEdit),
      m_access(choiceEdit(accessChoices())),
      m_sizeLabel(new QLabel),
      m_size(numberEdit(1e6)),
      m_crewsMax(new QSpinBox),
      m_note(new QLineEdit)
{
    m_access->setPlaceholderText(tr("Mixed"));
    m_access->setToolTip(QStringList{tr("Bypassable: other crews may pass once the repair has begun."),
                                     tr("Impassable: they wait until it has ended."),
                                     tr("Destroyed: nobody repairs it or passes.")}
                             .join(u'\n'));
    m_size->setSuffix(QLatin1Char(' ') + tr("m", "metres"));
    m_size->setMinimum(1);
    m_size->setSingleStep(100);
    m_sizeLabel->setBuddy(m_size);
    m_form->setContentsMargins(0, 2, 0, 0);
    m_form->setVerticalSpacing(4);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_kind->setObjectName(QStringLiteral("siteKind"));
    m_kind->setPlaceholderText(tr("Mixed"));
    m_crewsMax->setRange(1, 20);
    m_crewsMax->setKeyboardTracking(false);
    m_note->setObjectName(QStringLiteral("siteNote"));
    m_note->setPlaceholderText(tr("For the work order"));
    m_form->addRow(m_subject);
    m_form->addRow(tr("Kind"), m_kind);
    m_form->addRow(tr("Repair time"), m_repairTime);
    m_form->addRow(tr("Access"), m_access);
    m_form->addRow(m_sizeLabel, m_size);
    m_form->addRow(tr("Crews that fit"), m_crewsMax);
    m_form->addRow(tr("Note"), m_note);

    connect(m_kind, &QComboBox::activated, this, [this] {
        Edits(m_document).setKind(m_kind->currentData().toString().toStdString());
        refresh();
    });
    connect(m_crewsMax, &QSpinBox::valueChanged, this, [this](int count) {
        Edits(m_document).changeSelected(tr("Set how many crews fit"), [&](Site& site) { site.crewsMax = count; });
    });
    connect(m_note, &QLineEdit::textEdited, this, [this](const QString& text) { Edits(m_document).setNote(text); });
    connect(&document, &Document::cataloguesChanged, this, &DamageForm::refresh);

    connect(m_repairTime, &QSpinBox::valueChanged, this, [this](int seconds) {
        if (seconds >= 0)
            Edits(m_document).setRepairTime(seconds * oneSecond);
    });
    connect(m_access, &QComboBox::activated, this, [this](int access) {
        Edits(m_document).setAccess(static_cast<Access>(access));
        refresh();
    });
    connect(m_size, &QDoubleSpinBox::valueChanged, this, &DamageForm::setZoneSize);
    connect(&document, &Document::selectionChanged, this, &DamageForm::refresh);
    if (corridorTool)
        connect(corridorTool, &QAction::toggled, this, &DamageForm::refresh);
    m_form->setRowVisible(m_subject, corridorTool != nullptr);
    setFocusProxy(m_kind);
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

void DamageForm::showSite(const Site* site)
{
    m_form->setRowVisible(m_note, site != nullptr);
    m_form->setRowVisible(m_crewsMax, site && site->needsCrew() && (!site->kind.empty() || site->crewsMax > 1));
    if (!site)
        return;
    showValue(m_crewsMax, site->crewsMax);
    if (const QString note = QString::fromStdString(site->note); note != m_note->text())
        m_note->setText(note);
}

void DamageForm::refresh()
{
    const std::vector<int>& sites = m_document.selectedSites();
    const Zone* zone = m_document.selectedZone();
    const DamageDefaults& defaults = m_document.damageDefaults();
    const std::vector<Site>& all = m_document.scenario().sites;
    // Empty where the selected sites differ.
    const auto common = [&](auto read) {
        auto value = std::optional(read(sites.empty() ? defaults.site : all[sites.front()]));
        if (std::ranges::any_of(sites, [&](int site) { return read(all[site]) != value; }))
            value.reset();
        return value;
    };
    const auto time =
        common([](const Site& site) { return site.access == Access::Clears ? site.readyAt : site.repairTime; });
    const auto access = common([](const Site& site) { return site.access; });
    const auto kind = common([](const Site& site) { return site.kind; });
    const SiteCatalogue catalogue = userCatalogue();
    m_kind->clear();
    m_kind->addItem(tr("Not known"), QString());
    for (const SiteKind& each : catalogue.kinds)
        m_kind->addItem(Wording::kind(each.name), QString::fromStdString(each.name));
    const SiteKind* known = kind ? catalogue.find(*kind) : nullptr;
    if (kind && !kind->empty() && !known)
        m_kind->addItem(Wording::kind(*kind), QString::fromStdString(*kind));
    m_kind->setCurrentIndex(!kind ? -1 : kind->empty() ? 0 : m_kind->findData(QString::fromStdString(*kind)));
    m_repairTime->setToolTip(
        known
            ? tr("Usually %1 to %2.").arg(Wording::duration(known->shortestTime), Wording::duration(known->longestTime))
            : QString());
    static_cast<QLabel*>(m_form->labelForField(m_repairTime))
        ->setText(access == Access::Clears ? tr("Clears after") : tr("Repair time"));
    showSite(sites.size() == 1 && !m_corridorTool ? &all[sites.front()] : nullptr);
    m_repairTime->showTime(time);
    m_access->setCurrentIndex(access ? static_cast<int>(*access) : -1);

    const int count = static_cast<int>(sites.size());
    if (zone)
        m_subject->setText(tr("Selected zone, with %n site(s):", nullptr, count));
    else if (count == 1)
        m_subject->setText(tr("Selected: %1").arg(m_document.siteNames().of(sites.front())));
    else
        m_subject->setText(count > 0 ? tr("%n selected site(s):", nullptr, count) : tr("For the next sites:"));

    const bool circle = zone && zone->shape == ZoneShape::Circle;
    const bool corridor = zone && zone->shape == ZoneShape::Corridor;
    m_sizeLabel->setText(circle ? tr("Radius") : tr("Width"));
    showValue(m_size, circle ? zone->radiusMetres : corridor ? 2 * zone->radiusMetres : defaults.corridorWidthMetres);
    m_form->setRowVisible(m_size, circle || corridor || (m_corridorTool && m_corridorTool->isChecked()));
}

} // namespace roadmend
