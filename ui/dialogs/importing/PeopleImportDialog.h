#pragma once

#include "core/importing/people/PeopleImport.h"
#include "ui/dialogs/importing/ImportDialog.h"

class QCheckBox;

namespace roadmend {

class PeopleImportDialog : public ImportDialog {
    Q_OBJECT

public:
    PeopleImportDialog(const QString& path, Roads roads, QWidget* parent = nullptr);

    /// Once accepted.
    const ImportedPeople& people() const { return m_people; }
    /// Otherwise the places are added to those of the scenario.
    bool replacesPlaces() const;

private:
    LatestJob::Work reading() override;
    void addJoinRows(QFormLayout* form);
    void showSettings(const PeopleSource& settled, const FileFacts& facts);

    Roads m_roads;
    /// The user's own choices; the rest is guessed at each reading.
    PeopleSource m_source;
    ImportedPeople m_people;
    QComboBox* m_peopleField;
    QComboBox* m_nameField;
    QComboBox* m_keyField = nullptr;
    QComboBox* m_joinKeyField = nullptr;
    QComboBox* m_repeats = nullptr;
    QDoubleSpinBox* m_due = nullptr;
    QCheckBox* m_replace;
};

} // namespace roadmend
