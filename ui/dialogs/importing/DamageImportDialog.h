#pragma once

#include "core/importing/damage/DamageImport.h"
#include "ui/dialogs/importing/ImportDialog.h"

namespace roadmend {

class DamageImportDialog : public ImportDialog {
    Q_OBJECT

public:
    DamageImportDialog(const QString& path, Roads roads, QWidget* parent = nullptr,
                       SiteCatalogue catalogue = SiteCatalogue::standard(), EventClock clock = {});

    /// Once accepted.
    const ImportedDamage& damage() const { return m_damage; }

private:
    void addDamagePage();
    void addColumnsPage();
    LatestJob::Work reading() override;
    void showSettings(const DamageSource& settled, const FileFacts& facts);

    Roads m_roads;
    /// The user's own choices; the rest is guessed at each reading.
    DamageSource m_source;
    ImportedDamage m_damage;
    std::array<QComboBox*, damageFieldCount> m_fields{};
    QComboBox* m_hazardField = nullptr;
    QDoubleSpinBox* m_above = nullptr;
    QDoubleSpinBox* m_reach = nullptr;
};

} // namespace roadmend
