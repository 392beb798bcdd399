#include "ui/dialogs/importing/DamageImportDialog.h"

#include "core/formats/FileError.h"
#include "core/importing/damage/DamageColumns.h"
#include "ui/cartography/Wording.h"
#include "ui/dialogs/importing/PreviewMap.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileInfo>

namespace roadmend {

DamageImportDialog::DamageImportDialog(const QString& path, Roads roads, QWidget* parent, SiteCatalogue catalogue,
                                       EventClock clock)
    : ImportDialog(tr("Damage from %1").arg(QFileInfo(path).fileName()), tr("Block these roads"), parent),
      m_roads(std::move(roads)),
      m_source{.file = {path}, .catalogue = std::move(catalogue), .clock = std::move(clock)}
{
    addDamagePage();
    addColumnsPage();
    addFileRows(addPage(tr("File")), m_source.file, [this] {
        m_source.fields = {};
        m_source.hazardField.reset();
    });
    showSettings(m_source, {});
}

void DamageImportDialog::addDamagePage()
{
    QFormLayout* form = addPage(tr("Damage"));
    QStringList kinds{tr("As the file says")};
    for (const SiteKind& kind : m_source.catalogue.kinds)
        kinds.append(Wording::kind(kind.name));
    addChoice(form, tr("Kind"), kinds, [this](int index) {
        m_source.kind = index == 0 ? std::string() : m_source.catalogue.kinds[index - 1].name;
    });
    m_hazardField = answering("hazard-field", addField(form, tr("Hazard value"),
                                                       [this](const QString& name) { m_source.hazardField = name; }));
    m_above = answering("above", addNumber(form, tr("Blocks when above"), {}, -1e6, 1e6, 0,
                                           [this](double value) { m_source.above = value; }));
    m_above->setSingleStep(0.1);
    for (const auto& [label, time] : {std::pair(tr("Repair time per link"), &m_source.fixedRepairTime),
                                      std::pair(tr("Plus, per damaged km"), &m_source.repairTimePerKm)}) {
        // The step below zero stands for no choice.
        QDoubleSpinBox* box = addNumber(form, label, tr("h"), -0.5, 10'000, -0.5, [chosen = time](double hours) {
            *chosen = hours < 0 ? std::nullopt : std::optional(fromSeconds(3600 * hours));
        });
        box->setSingleStep(0.5);
        box->setSpecialValueText(tr("By kind, or usual"));
    }
    addChoice(form, tr("Other crews can pass"),
              {tr("By kind, or once repaired"), tr("Once repair has begun"), tr("Once repair has ended"),
               tr("Never: it is destroyed"), tr("When it clears by itself")},
              [this](int index) {
                  m_source.access = index == 0 ? std::nullopt : std::optional(static_cast<Access>(index - 1));
              });
    m_reach = addNumber(form, tr("Points reach a road within"), tr("m"), 0, 5000, m_source.reachMetres,
                        [this](double metres) { m_source.reachMetres = metres; });
    m_reach->setDecimals(0);
}

void DamageImportDialog::addColumnsPage()
{
    QFormLayout* form = addPage(tr("Columns"));
    for (int index = 0; index < damageFieldCount; ++index) {
        const auto use = static_cast<DamageField>(index);
        m_fields[index] =
            answering(settingOf(use),
                      addField(form, labelOf(use), [this, use](const QString& name) { m_source.field(use) = name; }));
    }
}

LatestJob::Work DamageImportDialog::reading()
{
    return [this, source = m_source, roads = m_roads](const Task& task) -> LatestJob::Delivery {
        DamageSource settled = source;
        FileFacts facts;
        ImportedDamage damage;
        Preview preview;
        try {
            damage = importDamage(settled, roads, facts, task);
            double hours = 0;
            for (const Site& site : damage.sites)
                hours += toHours(site.repairTime);
            QStringList sentences{
                tr("%Ln site(s), with %1 h of repairs in all.", nullptr, static_cast<int>(damage.sites.size()))
                    .arg(QLocale().toString(hours, 'f', 1))};
            if (damage.damagedMetres > 0)
                sentences.append(
                    tr("%1 km of road are damaged.").arg(QLocale().toString(damage.damagedMetres / 1000, 'f', 1)));
            if (!damage.rejections.empty())
                sentences.append(tr("Some of the file is left out: see below."));
            preview = {drawPreview(*roads.network, {}, damage.sites), sentences.join(' '),
                       damage.warnings + describeRejections(damage.rejections),
                       !damage.sites.empty() || !damage.open.empty(), facts.reading};
        } catch (const FileError& error) {
            preview = previewOf(error, facts.reading);
        }
        return [this, settled, facts, damage, preview] {
            m_damage = damage;
            showSettings(settled, facts);
            showPreview(preview);
        };
    };
}

void DamageImportDialog::showSettings(const DamageSource& settled, const FileFacts& facts)
{
    const bool isRaster = facts.kind == FileFacts::Kind::Raster;
    showFileRows(settled.file, facts);
    for (int index = 0; index < damageFieldCount; ++index) {
        showFields(m_fields[index], facts.fields, settled.fields[index].value_or(QString()));
        m_fields[index]->setEnabled(!facts.fields.isEmpty());
    }
    showFields(m_hazardField, facts.fields, settled.hazardField.value_or(QString()));
    showRow(m_hazardField, !isRaster);
    showRow(m_above, isRaster || !settled.hazardField.value_or(QString()).isEmpty());
    showRow(m_reach, !isRaster);
}

} // namespace roadmend
