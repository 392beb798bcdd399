#pragma once

#include "core/importing/damage/DamageImport.h"
#include "ui/dialogs/importing/ImportDialog.h"

namespace roadmend {

class DamageImportDialog : public ImportDialog {
    Q_OBJECT

public:
    DamageImportDialog(const QString& path, Roads roads, QWidget* parent = nullptr);

    /// Once accepted.
    const ImportedDamage& damage() const { return m_damage; }

private:
    using Field = std::optional<QString> DamageSource::*;

    void addDamageField(QFormLayout* form, const QString& label, Field field);
    LatestJob::Work reading() override;
    void showSettings(const FileFacts& facts);

    Roads m_roads;
    DamageSource m_source;
    ImportedDamage m_damage;
    std::vector<std::pair<Field, QComboBox*>> m_fields;
    QDoubleSpinBox* m_above;
    QDoubleSpinBox* m_reach;
    QDoubleSpinBox* m_perKm;
};

} // namespace roadmend
