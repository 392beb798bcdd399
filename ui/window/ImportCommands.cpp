#include "ui/window/ImportCommands.h"

#include "core/scenario/SiteEdits.h"
#include "ui/dialogs/importing/DamageImportDialog.h"
#include "ui/dialogs/importing/ImportFiles.h"
#include "ui/dialogs/importing/NetworkCheckPanel.h"
#include "ui/dialogs/importing/PeopleImportDialog.h"
#include "ui/dialogs/importing/RoadImportDialog.h"
#include "ui/window/Actions.h"
#include "ui/window/FileMenu.h"
#include "ui/window/MainWindow.h"

#include <QFileDialog>

namespace roadmend {
namespace {

/// People drop all of a shapefile's files at once, so those beside a .shp are left out.
QStringList withoutSidecars(const QStringList& paths)
{
    const auto stem = [](const QFileInfo& file) { return file.absoluteDir().filePath(file.completeBaseName()); };
    QStringList shapefiles;
    for (const QString& path : paths)
        if (path.endsWith(u".shp", Qt::CaseInsensitive))
            shapefiles << stem(QFileInfo(path));
    QStringList files;
    for (const QString& path : paths) {
        const QFileInfo file(path);
        if (path.endsWith(u".shp", Qt::CaseInsensitive) ||
            (!shapefiles.contains(stem(file)) && !path.endsWith(u".shp.xml", Qt::CaseInsensitive)))
            files << file.absoluteFilePath();
    }
    return files.isEmpty() ? paths : files;
}

} // namespace

ImportCommands::ImportCommands(MainWindow& window)
    : QObject(&window),
      m_window(window),
      m_check(new NetworkCheckPanel([&window] { return window.document().scenarioFile(); }, &window))
{
    Document& document = window.document();
    auto* menu = new QMenu(tr("&Import"), &window);
    window.fileMenu().insertMenu(window.action(ActionId::Save), menu);
    const auto choosing = [this](const QString& title, const QString& filter,
                                 void (ImportCommands::*import)(const QString&)) {
        return [=, this] {
            if (const QString path = QFileDialog::getOpenFileName(&m_window, title, FileMenu::lastFolder(), filter);
                !path.isEmpty())
                (this->*import)(path);
        };
    };
    window.commands().add(menu, {ActionId::ImportDamage, tr("&Damage from a flood map or list…"), tr("Import…")},
                          choosing(tr("Import damage"), damageFileFilter(), &ImportCommands::importDamage));
    window.commands().add(menu, {ActionId::ImportPeople, tr("&People from a layer or table…"), tr("Import…")},
                          choosing(tr("Import people"), peopleFileFilter(), &ImportCommands::importPeople));
    menu->addSeparator();
    window.commands().add(menu, {ActionId::RoadSettings, tr("&Road settings…"), tr("Settings…")},
                          [this] { changeRoadSettings(); });
    window.commands().add(menu, {ActionId::CheckNetwork, tr("&Check the network for gaps"), tr("Check")});
    for (QAction* action : menu->actions())
        needingEdits(action, document);

    const auto followRoads = [this, &document] { m_check->setRoads(document.scenarioFile().roads); };
    connect(&document, &Document::roadsChanged, m_check, followRoads);
    followRoads();
    connect(m_check, &NetworkCheckPanel::showRequested, &document, &Document::showOnMap);
    connect(m_check, &NetworkCheckPanel::failed, this,
            [&document](const QString& text) { emit document.message(Severity::Error, text); });
    connect(m_check, &NetworkCheckPanel::roadsRebuilt, this,
            [this](const OpenedFile& opened) { replaceRoads(tr("Mend the roads"), opened); });
}

void ImportCommands::openRoads(const QStringList& paths)
{
    const QStringList files = withoutSidecars(paths);
    RoadImportDialog dialog(files, &m_window);
    if (dialog.exec() == QDialog::Accepted)
        m_window.fileMenu().adopt(dialog.opened(), files.front());
}

void ImportCommands::changeRoadSettings()
{
    RoadImportDialog dialog(m_window.document().scenarioFile(), &m_window);
    if (dialog.exec() == QDialog::Accepted)
        replaceRoads(tr("Change the road settings"), dialog.opened());
}

void ImportCommands::replaceRoads(const QString& undoText, const OpenedFile& opened)
{
    m_window.document().applyFile(undoText, opened.scenarioFile);
    warn(opened.warnings);
}

void ImportCommands::warn(const QStringList& warnings)
{
    for (const QString& warning : warnings)
        emit m_window.document().message(Severity::Warning, warning);
}

void ImportCommands::importPeople(const QString& path)
{
    Document& document = m_window.document();
    PeopleImportDialog dialog(path, document.scenarioFile().roads, &m_window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const std::vector<Place>& places = dialog.people().places;
    document.edit(tr("Import people"), [&](Scenario& scenario) {
        if (dialog.replacesPlaces())
            scenario.places.clear();
        scenario.places.insert(scenario.places.end(), places.begin(), places.end());
    });
    emit document.message(Severity::Success, tr("%Ln place(s) imported.", nullptr, static_cast<int>(places.size())));
}

void ImportCommands::importDamage(const QString& path)
{
    Document& document = m_window.document();
    DamageImportDialog dialog(path, document.scenarioFile().roads, &m_window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const std::vector<Site>& sites = dialog.damage().sites;
    document.edit(tr("Import damage"), [&](Scenario& scenario) { addSites(scenario, document.network(), sites); });
    emit document.message(Severity::Success, tr("%Ln blockage(s) imported.", nullptr, static_cast<int>(sites.size())));
}

} // namespace roadmend
