#include "ui/window/ImportCommands.h"

#include "core/formats/Limits.h"
#include "ui/dialogs/importing/DamageImportDialog.h"
#include "ui/dialogs/importing/ImportFiles.h"
#include "ui/dialogs/importing/NetworkCheckPanel.h"
#include "ui/dialogs/importing/PeopleImportDialog.h"
#include "ui/dialogs/importing/RoadImportDialog.h"
#include "ui/dialogs/response/DamageNewsDialog.h"
#include "ui/document/Catalogues.h"
#include "ui/panels/common/AfterDialogs.h"
#include "ui/window/Actions.h"
#include "ui/window/FileMenu.h"
#include "ui/window/MainWindow.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

#include <map>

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

void ImportCommands::openDropped(const QStringList& paths)
{
    const QStringList files = withoutSidecars(paths);
    if (files.isEmpty() || std::ranges::any_of(files, isScenarioFile)) {
        m_window.fileMenu().open(files);
        return;
    }
    const auto judge = [files](const Task& task) {
        std::vector<std::vector<FileRole>> roles;
        for (const QString& file : files) {
            try {
                roles.push_back(likelyRolesOf(file, task));
            } catch (const OpenQuestion&) {
                // Its own dialog will ask.
                roles.emplace_back();
            }
        }
        return roles;
    };
    m_window.job(tr("Looking at the files…"))
        .run(judge, [this, files](const std::vector<std::vector<FileRole>>& roles) {
            afterDialogs(this, [=, this] {
                try {
                    openAs(files, roles);
                } catch (...) {
                    emit m_window.document().message(Severity::Error, Job::describe(std::current_exception()));
                }
            });
        });
}

/// The roads come first, as everything else is placed on them.
void ImportCommands::openAs(const QStringList& files, const std::vector<std::vector<FileRole>>& likely)
{
    Document& document = m_window.document();
    std::map<FileRole, QStringList> byRole;
    for (qsizetype index = 0; index < files.size(); ++index) {
        const std::vector<FileRole>& roles = likely[index];
        const bool mustBeRoads = !document.hasRoads() && !roles.empty() && roles.front() == FileRole::Roads;
        const std::optional<FileRole> role =
            roles.size() == 1 || mustBeRoads ? roles.front() : askRole(files[index], roles);
        if (role)
            byRole[*role].append(files[index]);
    }
    if (const QStringList roads = byRole[FileRole::Roads]; !roads.isEmpty()) {
        const auto before = document.partition();
        m_window.fileMenu().open(roads);
        if (document.partition() == before)
            return;
    }
    for (const auto& [role, import] : {std::pair(FileRole::People, &ImportCommands::importPeople),
                                       {FileRole::Damage, &ImportCommands::importDamage},
                                       {FileRole::Background, &ImportCommands::addBackground}}) {
        for (const QString& path : std::as_const(byRole[role])) {
            if (document.isEditable())
                (this->*import)(path);
            else
                warn({(document.hasRoads()
                           ? tr("%1 cannot be added while a kept plan is being viewed.")
                           : tr("%1 does not look like roads. Open the roads first, and then drop it again."))
                          .arg(QFileInfo(path).fileName())});
        }
    }
}

std::optional<FileRole> ImportCommands::askRole(const QString& path, const std::vector<FileRole>& likely)
{
    QMessageBox question(QMessageBox::Question, tr("What is in this file?"),
                         tr("What does %1 show?").arg(QFileInfo(path).fileName()), QMessageBox::Cancel, &m_window);
    question.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& label : {tr("Roads"), tr("People"), tr("Damage"), tr("Only a background")})
        buttons.append(question.addButton(label, QMessageBox::ActionRole));
    if (!likely.empty())
        question.setDefaultButton(static_cast<QPushButton*>(buttons[static_cast<int>(likely.front())]));
    question.exec();
    const qsizetype chosen = buttons.indexOf(question.clickedButton());
    return chosen < 0 ? std::nullopt : std::optional(static_cast<FileRole>(chosen));
}

void ImportCommands::addBackground(const QString& path)
{
    ScenarioFile scenarioFile = m_window.document().scenarioFile();
    if (std::ssize(scenarioFile.backgrounds) >= limits::backgrounds) {
        warn({tr("A scenario has at most %1 backgrounds. Remove one first.").arg(limits::backgrounds)});
        return;
    }
    scenarioFile.backgrounds.push_back({.name = QFileInfo(path).completeBaseName(), .source = path});
    m_window.document().applyFile(tr("Add a background"), std::move(scenarioFile));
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
    DamageImportDialog dialog(path, document.scenarioFile().roads, &m_window, userCatalogue(),
                              document.scenario().clock);
    if (dialog.exec() != QDialog::Accepted)
        return;
    DamageNewsDialog::take(document, dialog.damage().sites, dialog.damage().open, &m_window);
}

} // namespace roadmend
