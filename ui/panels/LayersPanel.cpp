#include "ui/panels/LayersPanel.h"

#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "ui/canvas/Picker.h"
#include "ui/canvas/backgrounds/TileGrid.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/map/LegendView.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace roadmend {

LayersPanel::LayersPanel(MapCanvas& canvas) : m_document(canvas.document()), m_backgrounds(new QListWidget)
{
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(new LegendView(canvas));
    layout->addWidget(headingLabel(tr("On the map")));
    for (const auto& [name, flag] : {std::pair(tr("Routes"), &MapScene::showRoutes),
                                     {tr("Dashes that tell routes apart"), &MapScene::dashedRoutes},
                                     {tr("Cut-off parts"), &MapScene::showParts},
                                     {tr("Drawn zones"), &MapScene::showZones},
                                     {tr("Places"), &MapScene::showPlaces},
                                     {tr("Road numbers"), &MapScene::showRoadNumbers}}) {
        auto* box = new QCheckBox(name);
        box->setChecked(canvas.scene().*flag);
        connect(box, &QCheckBox::toggled, &canvas,
                [&canvas, layer = flag](bool shown) { canvas.setShown(layer, shown); });
        layout->addWidget(box);
    }
    layout->addSpacing(8);
    layout->addWidget(headingLabel(tr("Backgrounds")));
    m_backgrounds->setAccessibleName(tr("Backgrounds"));
    m_backgrounds->setMinimumHeight(50);
    layout->addWidget(m_backgrounds, 1);
    auto* addFile = new QPushButton(tr("Add file…"));
    auto* addTiles = new QPushButton(tr("Add tiles…"));
    auto* remove = new QPushButton(tr("Remove"));
    remove->setEnabled(false);
    layout->addLayout(rowOf({addFile, addTiles, remove}));

    connect(addFile, &QPushButton::clicked, this, &LayersPanel::chooseFile);
    connect(addTiles, &QPushButton::clicked, this, &LayersPanel::askForTiles);
    connect(m_backgrounds, &QListWidget::currentRowChanged, remove,
            [remove](int row) { remove->setEnabled(row >= 0); });
    connect(remove, &QPushButton::clicked, this, [this] {
        change(tr("Remove a background"),
               [row = m_backgrounds->currentRow()](auto& layers) { layers.erase(layers.begin() + row); });
    });
    connect(m_backgrounds, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        change(tr("Show or hide a background"),
               [&](auto& layers) { layers[m_backgrounds->row(item)].visible = item->checkState() == Qt::Checked; });
    });
    connect(&m_document, &Document::backgroundsChanged, this, &LayersPanel::refresh);
    refresh();
}

void LayersPanel::change(const QString& undoText, const std::function<void(std::vector<BackgroundLayer>&)>& edit)
{
    ScenarioFile scenarioFile = m_document.scenarioFile();
    edit(scenarioFile.backgrounds);
    m_document.applyFile(undoText, std::move(scenarioFile));
}

void LayersPanel::add(const BackgroundLayer& layer)
{
    if (m_backgrounds->count() >= limits::backgrounds)
        emit m_document.message(
            Severity::Warning, tr("A scenario has at most %1 backgrounds. Remove one first.").arg(limits::backgrounds));
    else
        change(tr("Add a background"), [&](auto& layers) { layers.push_back(layer); });
}

void LayersPanel::chooseFile()
{
    const QFileInfo file(QFileDialog::getOpenFileName(
        this, tr("Add a background"), QFileInfo(m_document.path()).path(),
        tr("Maps and layers (%1);;All files (*)")
            .arg(QStringLiteral("*.tif *.tiff *.mbtiles *.shp *.gpkg *.geojson *.json *.kml *.zip"))));
    if (file.exists())
        add({.name = file.completeBaseName(), .source = file.absoluteFilePath()});
}

void LayersPanel::askForTiles()
{
    if (m_document.scenarioFile().roads.projection->isLocal()) {
        emit m_document.message(Severity::Warning, tr("These roads have no place on the Earth, so tiles cannot be laid "
                                                      "under them. Set their coordinate system first."));
        return;
    }
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Add map tiles"));
    auto* address = new QLineEdit;
    address->setPlaceholderText(QStringLiteral("https://tiles.example.org/{z}/{x}/{y}.png"));
    address->setMinimumWidth(380);
    auto* credit = new QLineEdit;
    credit->setPlaceholderText(tr("As the provider asks; shown on the map"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* ok = buttons->button(QDialogButtonBox::Ok);
    ok->setEnabled(false);
    auto* form = new QFormLayout(dialog);
    form->addRow(noteLabel(tr("The server learns which area you look at. Use one whose terms allow it. The address "
                              "needs {z}, {x} and {y}.")));
    form->addRow(tr("Address"), address);
    form->addRow(tr("Credit"), credit);
    form->addRow(buttons);
    connect(address, &QLineEdit::textChanged, ok,
            [ok](const QString& text) { ok->setEnabled(isTileAddress(text.trimmed())); });
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, address, credit] {
        const QString source = address->text().trimmed();
        const QString host = QUrl(tileUrl(source, {})).host();
        add({BackgroundLayer::Kind::Tiles, host, source, credit->text().isEmpty() ? host : credit->text()});
    });
    dialog->open();
}

void LayersPanel::refresh()
{
    const std::vector<BackgroundLayer>& layers = m_document.scenarioFile().backgrounds;
    if (m_backgrounds->count() != std::ssize(layers)) {
        m_backgrounds->setCurrentRow(-1);
        m_backgrounds->clear();
        m_backgrounds->addItems(QStringList(std::ssize(layers)));
    }
    const QSignalBlocker quiet(m_backgrounds);
    for (int row = 0; const BackgroundLayer& layer : layers) {
        QListWidgetItem* item = m_backgrounds->item(row++);
        // A file can give tiles any name, so the list also says whom switching them on would call.
        const QString host =
            layer.kind == BackgroundLayer::Kind::Tiles ? QUrl(tileUrl(layer.source, {})).host() : layer.name;
        item->setText(host == layer.name ? host : QStringLiteral("%1 (%2)").arg(host, layer.name));
        item->setToolTip(plainToolTip(layer.source));
        item->setCheckState(layer.visible ? Qt::Checked : Qt::Unchecked);
    }
}

} // namespace roadmend
