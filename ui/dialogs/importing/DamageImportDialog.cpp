#include "ui/dialogs/importing/DamageImportDialog.h"

#include "core/formats/FileError.h"
#include "ui/dialogs/importing/PreviewMap.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileInfo>

namespace roadmend {

DamageImportDialog::DamageImportDialog(const QString& path, Roads roads, QWidget* parent)
    : ImportDialog(tr("Damage from %1").arg(QFileInfo(path).fileName()), tr("Block these links"), parent),
      m_roads(std::move(roads)),
      m_source{{path}}
{
    QFormLayout* form = addPage({});
    addDamageField(form, tr("Hazard value"), &DamageSource::hazardField);
    m_above =
        addNumber(form, tr("Blocks when above"), {}, -1e6, 1e6, 0, [this](double value) { m_source.above = value; });
    m_above->setSingleStep(0.1);
    addDamageField(form, tr("Link id"), &DamageSource::linkField);
    addDamageField(form, tr("Column of repair times"), &DamageSource::repairField);
    addDamageField(form, tr("Column of access"), &DamageSource::accessField);
    addDamageField(form, tr("Column of costs"), &DamageSource::costField);
    addNumber(form, tr("Repair time per link"), tr("h"), 0, 10'000, toHours(m_source.fixedRepairTime),
              [this](double hours) { m_source.fixedRepairTime = fromSeconds(3600 * hours); });
    m_perKm = addNumber(form, tr("Plus, per damaged km"), tr("h"), 0, 10'000, toHours(m_source.repairTimePerKm),
                        [this](double hours) { m_source.repairTimePerKm = fromSeconds(3600 * hours); });
    addChoice(form, tr("Other crews can pass"),
              {tr("Once repair has begun"), tr("Once repair has ended"), tr("Never: it is destroyed")},
              [this](int index) { m_source.access = static_cast<Access>(index); })
        ->setCurrentIndex(static_cast<int>(m_source.access));
    m_reach = addNumber(form, tr("Points reach a road within"), tr("m"), 0, 5000, m_source.reachMetres,
                        [this](double metres) { m_source.reachMetres = metres; });
    m_reach->setDecimals(0);
    addFileRows(form, m_source.file, [this] {
        for (const auto& [field, box] : m_fields)
            (m_source.*field).reset();
    });
    showSettings({});
}

void DamageImportDialog::addDamageField(QFormLayout* form, const QString& label, Field field)
{
    m_fields.emplace_back(field, addField(form, label, [this, field](const QString& name) { m_source.*field = name; }));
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
                tr("%Ln link(s) blocked, with %1 h of repairs in all.", nullptr, static_cast<int>(damage.sites.size()))
                    .arg(QLocale().toString(hours, 'f', 1))};
            if (damage.damagedMetres > 0)
                sentences.append(
                    tr("%1 km of road are damaged.").arg(QLocale().toString(damage.damagedMetres / 1000, 'f', 1)));
            if (!damage.rejections.empty())
                sentences.append(tr("Some of the file is left out: see below."));
            preview = {drawPreview(*roads.network, {}, damage.sites), sentences.join(' '),
                       damage.warnings + describeRejections(damage.rejections), !damage.sites.empty()};
        } catch (const FileError& error) {
            preview.summary = error.message();
        }
        return [this, settled, facts, damage, preview] {
            m_source = settled;
            m_damage = damage;
            showSettings(facts);
            showPreview(preview);
        };
    };
}

void DamageImportDialog::showSettings(const FileFacts& facts)
{
    using Kind = FileFacts::Kind;
    showFileRows(m_source.file, facts);
    for (const auto& [field, box] : m_fields) {
        showFields(box, facts.fields, (m_source.*field).value_or(QString()));
        showRow(box, facts.kind == (field == &DamageSource::hazardField ? Kind::Vector : Kind::Table));
    }
    showRow(m_above, facts.kind == Kind::Raster || !m_source.hazardField.value_or(QString()).isEmpty());
    showRow(m_perKm, facts.kind != Kind::Table);
    showRow(m_reach, facts.kind != Kind::Raster);
}

} // namespace roadmend
