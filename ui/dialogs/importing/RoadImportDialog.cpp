#include "ui/dialogs/importing/RoadImportDialog.h"

#include "core/formats/Limits.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/text/CodePage.h"
#include "core/importing/roads/RoadLayers.h"
#include "core/storage/CarryOver.h"
#include "ui/dialogs/importing/ImportFiles.h"
#include "ui/dialogs/importing/PreviewMap.h"
#include "ui/dialogs/importing/SpeedTable.h"
#include "ui/panels/common/Controls.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace roadmend {
namespace {

RoadSource sourceOfFiles(const QStringList& files)
{
    RoadSource source;
    for (const QString& path : files)
        source.files.push_back({path});
    return source;
}

} // namespace

RoadImportDialog::RoadImportDialog(const QStringList& files, QWidget* parent)
    : RoadImportDialog(sourceOfFiles(files), nullptr, parent)
{
}

RoadImportDialog::RoadImportDialog(const ScenarioFile& scenarioFile, QWidget* parent)
    : RoadImportDialog(*scenarioFile.roads.source, std::make_shared<ScenarioFile>(scenarioFile), parent)
{
}

RoadImportDialog::RoadImportDialog(RoadSource source, std::shared_ptr<const ScenarioFile> earlier, QWidget* parent)
    : ImportDialog(earlier ? tr("Road settings") : tr("Open roads"), earlier ? tr("Apply") : tr("Open"), parent),
      m_source(std::move(source)),
      m_earlier(std::move(earlier))
{
    addFilesPage();
    addTimesPage();
    addJunctionsPage();
    addKilometresPage();
    for (const auto& [setting, box] : {std::pair("layer", m_layer),
                                       {"crs", m_crs},
                                       {"where", m_where},
                                       {"encoding", m_encoding},
                                       {"time-unit", m_timeUnit},
                                       {"speed-unit", m_speedUnit},
                                       {"km-unit", m_measureUnit},
                                       {"km-from-m", m_fromM},
                                       {"km-posts-field", m_postKm},
                                       {"km-posts-road-field", m_postRoad}})
        answering(setting, box);
    showSettings({});
}

void RoadImportDialog::addRoadFields(QFormLayout* form, std::initializer_list<RoadField> uses)
{
    for (const RoadField use : uses)
        m_fields.emplace_back(use,
                              answering(settingOf(use), addField(form, labelOf(use), [this, use](const QString& field) {
                                            m_source.field(use) = field;
                                            for (RoadFile& file : m_source.files)
                                                file.fields[static_cast<int>(use)].reset();
                                            if (use == RoadField::FromKm || use == RoadField::ToKm)
                                                m_source.measureUnit.reset();
                                            if (use == RoadField::Speed)
                                                m_source.speedUnit.reset();
                                        })));
}

void RoadImportDialog::addFilesPage()
{
    QFormLayout* form = addPage(tr("File"));
    m_files = plainLabel();
    auto* more = new QPushButton(tr("Add…"));
    more->setAutoDefault(false);
    connect(more, &QPushButton::clicked, this, &RoadImportDialog::addFiles);
    auto* row = new QHBoxLayout;
    row->addWidget(m_files, 1);
    row->addWidget(more);
    form->addRow(tr("Road files"), row);
    m_layer = addField(form, tr("Layer"), [this](const QString& layer) {
        m_source.files.front().layer = layer;
        m_source.fields = {};
        m_source.speedUnit.reset();
        m_source.measureUnit.reset();
        m_source.kilometresFromM.reset();
        m_source.where.reset();
    });
    m_crs = addText(form, tr("Coordinate system"), {tr("As the file says")}, [this](const QString& crs) {
        m_source.crs = crs;
        m_source.axes.reset();
        m_crsWasChosen = true;
        m_crsDoubt.clear();
    });
    m_crs->addItem(tr("Plain grid in metres"), QString(localCrs));
    m_crs->setToolTip(tr("Choose one, or type a code such as EPSG:26915."));
    m_axes = addChoice(form, tr("Coordinates"),
                       {tr("As stored, if they fit"), tr("As stored, in any case"), tr("X and y swapped"),
                        tr("Signs changed"), tr("Swapped, and signs changed")},
                       [this](int index) {
                           m_source.axes = index == 0 ? std::nullopt : std::optional(static_cast<Axes>(index - 1));
                           m_crsWasChosen = true;
                       });
    m_where = addText(form, tr("Filter"), {tr("All lines")}, [this](const QString& where) { m_source.where = where; });
    m_where->setToolTip(tr("Type a condition that roads meet, such as TYPE = 'road' AND WIDTH >= 3."));
    addRoadFields(form, {RoadField::Number, RoadField::Name, RoadField::Id, RoadField::Importance, RoadField::Use,
                         RoadField::Status});
    m_encoding = addText(form, tr("Text encoding"), QStringList{tr("Automatic")} + commonEncodings(),
                         [this](const QString& encoding) { m_source.encoding = encoding; });
    m_sampleTexts = plainLabel();
    form->addRow(tr("Text reads as"), m_sampleTexts);
}

void RoadImportDialog::addTimesPage()
{
    QFormLayout* form = addPage(tr("Travel time"));
    form->addRow(plainLabel(
        tr("A road takes its own time if it has one, or else its own speed, or else the speed of its class.")));
    addRoadFields(form, {RoadField::Time, RoadField::BackTime});
    m_timeUnit = addChoice(form, tr("Unit of time"), {tr("Seconds"), tr("Minutes"), tr("Hours")},
                           [this](int index) { m_source.timeUnit = static_cast<TimeUnit>(index); });
    addRoadFields(form, {RoadField::Speed});
    m_speedUnit = addChoice(form, tr("Unit of speed"), {tr("km/h"), tr("mph")},
                            [this](int index) { m_source.speedUnit = static_cast<SpeedUnit>(index); });
    addRoadFields(form, {RoadField::Class});
    m_speeds = new SpeedTable;
    form->addRow(m_speeds);
    connect(m_speeds, &SpeedTable::speedEdited, this, [this](bool isCode, const QString& value, double kmh) {
        (isCode ? m_source.codeSpeeds : m_source.classSpeeds)[value] = kmh;
        settingsChanged();
    });
    m_ferries = addChoice(form, tr("Ferries"), {tr("Not running"), tr("Crews can use them")},
                          [this](int index) { m_source.ferries = index == 1; });
    m_restricted = addChoice(form, tr("Roads closed to cars"), {tr("Left out"), tr("Crews can use them")},
                             [this](int index) { m_source.restrictedRoads = index == 1; });
    m_ferryWait = addNumber(form, tr("Wait for a ferry"), tr("min"), 0, 1440, m_source.ferryWaitSeconds / 60,
                            [this](double minutes) { m_source.ferryWaitSeconds = 60 * minutes; });
}

void RoadImportDialog::addJunctionsPage()
{
    QFormLayout* form = addPage(tr("Junctions"));
    addChoice(form, tr("Roads join"), {tr("End to end only"), tr("Where they touch"), tr("Where they touch or cross")},
              [this](int index) { m_source.junctions = static_cast<JunctionRule>(index); })
        ->setCurrentIndex(static_cast<int>(m_source.junctions));
    m_snap = addNumber(form, tr("Close gaps up to"), tr("m"), 0, limits::snapMetres, 1,
                       [this](double metres) { m_source.snapMetres = metres; });
    addChoice(form, tr("A link is"), {tr("The road between two junctions"), tr("At most one line of the file")},
              [this](int index) { m_source.chain = index == 0; })
        ->setCurrentIndex(m_source.chain ? 0 : 1);
    form->addRow(plainLabel(tr("Roads that pass over or under each other do not join. These fields say which do.")));
    addRoadFields(form, {RoadField::Bridge, RoadField::Tunnel, RoadField::Level, RoadField::EndLevel,
                         RoadField::StartNode, RoadField::EndNode});
    if (!m_source.joins.empty())
        addChoice(form, tr("Gaps joined by hand"), {tr("Keep them"), tr("Open them again")},
                  [this, joins = m_source.joins](int index) {
                      m_source.joins = index == 0 ? joins : std::vector<HandJoin>();
                  });
}

void RoadImportDialog::addKilometresPage()
{
    QFormLayout* form = addPage(tr("Kilometres"));
    form->addRow(plainLabel(tr("With kilometres, damage can be reported, found and named as “490 km 15.2”.")));
    addRoadFields(form, {RoadField::FromKm, RoadField::ToKm});
    m_fromM = addChoice(form, tr("M values"), {tr("Are not kilometres"), tr("Are the kilometres")},
                        [this](int index) { m_source.kilometresFromM = index == 1; });
    m_measureUnit = addChoice(
        form, tr("Unit"), {tr("Automatic"), tr("Kilometres"), tr("Metres"), tr("Miles"), tr("Feet"), tr("Hectometres")},
        [this](int index) {
            m_source.measureUnit = index == 0 ? std::nullopt : std::optional(static_cast<MeasureUnit>(index - 1));
        });
    m_posts = new QPushButton;
    m_posts->setAutoDefault(false);
    form->addRow(tr("Kilometre posts"), m_posts);
    connect(m_posts, &QPushButton::clicked, this, [this] {
        const bool removes = !m_source.posts.path.isEmpty();
        m_source.posts = {removes ? QString()
                                  : QFileDialog::getOpenFileName(this, tr("Kilometre posts"),
                                                                 QFileInfo(m_source.files.front().path).path(),
                                                                 peopleFileFilter())};
        settingsChanged();
    });
    m_postKm =
        addField(form, tr("Kilometre of a post"), [this](const QString& field) { m_source.posts.kmField = field; });
    m_postRoad =
        addField(form, tr("Road of a post"), [this](const QString& field) { m_source.posts.numberField = field; });
}

void RoadImportDialog::addFiles()
{
    const QStringList paths = QFileDialog::getOpenFileNames(
        this, tr("Add road files"), QFileInfo(m_source.files.front().path).path(), roadFileFilter());
    for (const QString& path : paths)
        if (std::ranges::find(m_source.files, path, &RoadFile::path) == m_source.files.end() &&
            m_source.files.size() < limits::roadFiles)
            m_source.files.push_back({path});
    if (!paths.isEmpty())
        settingsChanged();
}

LatestJob::Work RoadImportDialog::reading()
{
    return [this, source = m_source, earlier = m_earlier](const Task& task) -> LatestJob::Delivery {
        RoadFacts facts;
        try {
            const Roads roads = readRoads(source, task.stage(0, 0.9), &facts);
            OpenedFile opened = earlier ? carryOver(*earlier, roads, task.stage(0.9, 0.9)) : OpenedFile{{roads}};
            opened.warnings += roads.warnings;
            const QImage picture = drawPreview(*roads.network, {}, opened.scenarioFile.scenario.sites);
            return [this, opened, facts, picture] {
                m_opened = opened;
                showRoads(facts, picture);
            };
        } catch (const UnclearCrs& problem) {
            return [this, facts, problem] { showUnclearCrs(facts, problem); };
        } catch (const FileError& error) {
            return [this, facts, preview = previewOf(error)] {
                showSettings(facts);
                // With nothing chosen, either answer to the question is a change.
                if (preview.question == "speed-unit")
                    m_speedUnit->setCurrentIndex(-1);
                if (preview.question == "layer")
                    m_layer->setCurrentIndex(-1);
                showPreview(preview);
            };
        }
    };
}

void RoadImportDialog::showUnclearCrs(const RoadFacts& facts, const UnclearCrs& problem)
{
    for (const CrsReading& reading : problem.readings)
        if (!reading.crs.isEmpty() && m_crs->findData(reading.crs) < 0)
            m_crs->addItem(crsName(wktFromUserInput(reading.crs)), reading.crs);
    const bool proposes = !problem.readings.empty() && !m_crsWasChosen && m_crsDoubt.isEmpty();
    if (proposes) {
        const CrsReading& likeliest = problem.readings.front();
        m_crsDoubt = problem.message();
        m_source.crs = likeliest.crs.isEmpty() ? m_source.crs : likeliest.crs;
        m_source.axes = likeliest.axes;
        settingsChanged();
        return;
    }
    showSettings(facts);
    showPreview({.summary = problem.message()});
    m_crs->setFocus();
    m_crs->lineEdit()->selectAll();
}

void RoadImportDialog::showRoads(const RoadFacts& facts, const QImage& picture)
{
    const Roads& roads = m_opened.scenarioFile.roads;
    const RoadNetwork& network = *roads.network;
    m_source = *roads.source;
    showSettings(facts);

    QStringList lines{tr("%Ln link(s), %1 km of road.", nullptr, network.linkCount())
                          .arg(locale().toString(network.lengthMetres() / 1000, 'f', 0))};
    if (network.pieces().size() == 1)
        lines.back() += ' ' + tr("All of it is connected.");
    else if (network.lengthMetres() > 0)
        lines.back() +=
            ' ' +
            tr("%1 % of it is in the main network.")
                .arg(locale().toString(
                    std::floor(1000 * network.pieces().front().lengthMetres / network.lengthMetres()) / 10, 'f', 1));
    QStringList notes = m_opened.warnings;
    if (const std::optional<LonLat> centre = roads.projection->toLonLat({}))
        notes.append(tr("In %1, the roads lie around latitude %2°, longitude %3°.")
                         .arg(roads.projection->layerName(), locale().toString(centre->latitude, 'f', 1),
                              locale().toString(centre->longitude, 'f', 1)));
    if (network.pieces().size() > 1 && m_opened.scenarioFile.scenario.sites.empty())
        lines.back() += ' ' + tr("The rest is shown in purple.");
    if (!m_crsDoubt.isEmpty()) {
        lines.append(tr("The coordinate system is a guess. Check the shape and the length before you go on."));
        notes.prepend(m_crsDoubt);
    }
    showPreview({picture, lines.join('\n'), notes, true, roads.reading});
}

void RoadImportDialog::showSettings(const RoadFacts& facts)
{
    QStringList names;
    for (const RoadFile& file : m_source.files)
        names.append(QFileInfo(file.path).fileName());
    m_files->setText(names.size() > 6 ? tr("%n file(s)", nullptr, static_cast<int>(names.size())) : names.join(", "));
    const QStringList layers = facts.layers.empty() ? QStringList() : facts.layers.front();
    showFields(m_layer, layers, m_source.files.front().layer, false);
    showRow(m_layer, layers.size() > 1);
    showText(m_crs, m_source.crs);
    m_axes->setCurrentIndex(m_source.axes ? 1 + static_cast<int>(*m_source.axes) : 0);
    showText(m_where, m_source.where.value_or(QString()));
    showText(m_encoding, m_source.encoding);
    m_sampleTexts->setText(facts.sampleTexts.join(", ").left(160));
    showRow(m_sampleTexts, !facts.sampleTexts.isEmpty());
    for (const auto& [use, box] : m_fields)
        showFields(box, facts.fields, m_source.field(use).value_or(facts.guessed.fieldName(use)));
    m_timeUnit->setCurrentIndex(static_cast<int>(m_source.timeUnit));
    showRow(m_timeUnit, !m_source.fieldName(RoadField::Time).isEmpty());
    m_speedUnit->setCurrentIndex(m_source.speedUnit == SpeedUnit::MilesPerHour ? 1 : 0);
    showRow(m_speedUnit, !m_source.fieldName(RoadField::Speed).isEmpty());
    m_speeds->setFacts(facts);
    m_ferries->setCurrentIndex(m_source.ferries ? 1 : 0);
    showRow(m_ferries, facts.ferryLines > 0);
    m_restricted->setCurrentIndex(m_source.restrictedRoads ? 1 : 0);
    showRow(m_restricted, facts.restrictedLines > 0);
    m_fromM->setCurrentIndex(m_source.kilometresFromM == true ? 1 : 0);
    showRow(m_fromM, facts.hasMValues);
    m_measureUnit->setCurrentIndex(m_source.measureUnit ? 1 + static_cast<int>(*m_source.measureUnit) : 0);
    const QString posts = QFileInfo(m_source.posts.path).fileName().replace('&', "&&");
    m_posts->setText(posts.isEmpty() ? tr("Choose a file…") : tr("Remove %1").arg(posts));
    showFields(m_postKm, facts.postFields, m_source.posts.kmField.value_or(QString()));
    showFields(m_postRoad, facts.postFields, m_source.posts.numberField.value_or(QString()));
    for (QComboBox* box : {m_postKm, m_postRoad})
        showRow(box, !posts.isEmpty());
    showRow(m_ferryWait, facts.ferryLines > 0 && m_source.ferries);
    if (const QSignalBlocker blocker(m_snap); m_source.snapMetres && m_snap->value() != *m_source.snapMetres)
        m_snap->setValue(*m_source.snapMetres);
}

} // namespace roadmend
