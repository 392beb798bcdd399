#pragma once

#include "core/importing/roads/RoadReader.h"
#include "core/storage/ScenarioStorage.h"
#include "ui/dialogs/importing/ImportDialog.h"

namespace roadmend {

class SpeedTable;

/// Reads road files with everything guessed, and lets the planner correct the guesses.
class RoadImportDialog : public ImportDialog {
    Q_OBJECT

public:
    /// For a new scenario file.
    explicit RoadImportDialog(const QStringList& files, QWidget* parent = nullptr);
    /// Changes the settings of a scenario file, and carries its scenario over.
    explicit RoadImportDialog(const ScenarioFile& scenarioFile, QWidget* parent = nullptr);

    /// Once accepted.
    const OpenedFile& opened() const { return m_opened; }

private:
    RoadImportDialog(RoadSource source, std::shared_ptr<const ScenarioFile> earlier, QWidget* parent);
    void addFilesPage();
    void addTimesPage();
    void addJunctionsPage();
    void addKilometresPage();
    void addRoadFields(QFormLayout* form, std::initializer_list<RoadField> uses);
    void addFiles();

    LatestJob::Work reading() override;
    void showSettings(const RoadFacts& facts);
    void showRoads(const RoadFacts& facts, const QImage& picture);
    void showUnclearCrs(const RoadFacts& facts, const UnclearCrs& problem);

    RoadSource m_source;
    std::shared_ptr<const ScenarioFile> m_earlier;
    OpenedFile m_opened;
    /// Why a coordinate system was proposed, until the planner picks one.
    QString m_crsDoubt;
    bool m_crsWasChosen = false;
    QLabel* m_files = nullptr;
    QComboBox* m_layer = nullptr;
    QComboBox* m_crs = nullptr;
    QComboBox* m_axes = nullptr;
    QComboBox* m_where = nullptr;
    QComboBox* m_encoding = nullptr;
    QLabel* m_sampleTexts = nullptr;
    QComboBox* m_timeUnit = nullptr;
    QComboBox* m_speedUnit = nullptr;
    QComboBox* m_ferries = nullptr;
    QDoubleSpinBox* m_ferryWait = nullptr;
    QDoubleSpinBox* m_snap = nullptr;
    QComboBox* m_restricted = nullptr;
    QComboBox* m_fromM = nullptr;
    QComboBox* m_measureUnit = nullptr;
    QPushButton* m_posts = nullptr;
    QComboBox* m_postKm = nullptr;
    QComboBox* m_postRoad = nullptr;
    SpeedTable* m_speeds = nullptr;
    std::vector<std::pair<RoadField, QComboBox*>> m_fields;
};

} // namespace roadmend
