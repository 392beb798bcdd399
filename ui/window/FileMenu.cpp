#include "ui/window/FileMenu.h"

#include "ui/dialogs/importing/ImportFiles.h"
#include "ui/panels/MessageBar.h"
#include "ui/panels/common/AfterDialogs.h"
#include "ui/window/Actions.h"
#include "ui/window/ImportCommands.h"
#include "ui/window/MainWindow.h"
#include "ui/window/Samples.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

#include <ranges>

namespace roadmend {
namespace {

QStringList recentFiles()
{
    return QSettings().value("recentFiles").toStringList();
}

bool isSample(const QString& path)
{
    return std::ranges::count(findSamples(), QFileInfo(path).canonicalFilePath(), &Sample::path) > 0;
}

} // namespace

FileMenu::FileMenu(MainWindow& window) : QMenu(tr("&File"), &window), m_window(window), m_document(window.document())
{
    m_starts << m_window.commands().add(
        this, {ActionId::Open, tr("&Open roads or a scenario…"), {}, "open", QKeySequence::Open},
        [this] { chooseAndOpen(); });
    m_starts.front()->setStatusTip(
        tr("A shapefile, another road file or a saved scenario. You can also drop it on this window."));
    m_recent = addMenu(tr("Open &recent"));
    listRecent();
    connect(this, &QMenu::aboutToShow, this, &FileMenu::listRecent);
    QMenu* samples = addMenu(tr("Open a sa&mple"));
    for (const Sample& sample : findSamples()) {
        m_starts << m_window.commands().add(samples, {ActionId::Unlisted, sample.title, {}, "layers"},
                                            [this, path = sample.path] { open({path}); });
        m_starts.back()->setStatusTip(sample.description);
    }
    samples->setEnabled(!samples->isEmpty());
    addSeparator();
    needingRoads(m_window.commands().add(this, {ActionId::Save, tr("&Save"), {}, "save", QKeySequence::Save},
                                         [this] { save(); }),
                 m_document);
    needingRoads(m_window.commands().add(
                     this, {ActionId::SaveAs, tr("Save &as…"), {}, nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                     [this] { saveAs(); }),
                 m_document);
    addSeparator();
    m_endOfOutput = addSeparator();
    m_window.commands().add(this, {ActionId::Quit, tr("&Quit"), {}, nullptr, Qt::CTRL | Qt::Key_Q},
                            [&window] { window.close(); });
}

QString FileMenu::lastFolder()
{
    return QSettings().value("lastFolder", QDir::homePath()).toString();
}

void FileMenu::chooseAndOpen()
{
    // One filter shows both kinds, so that nobody has to know which they have.
    const QString roads = roadFileFilter().section(u'(', 1).section(u')', 0, 0);
    open(QFileDialog::getOpenFileNames(
        &m_window, tr("Open roads or a scenario"), lastFolder(),
        tr("Scenarios and roads (*.roadmend %1);;Scenarios (*.roadmend);;All files (*)").arg(roads)));
}

void FileMenu::open(const QStringList& paths)
{
    if (paths.isEmpty() || !mayDiscard())
        return;
    const auto scenario = std::ranges::find_if(paths, isScenarioFile);
    if (scenario == paths.end())
        return m_window.imports().openRoads(paths);
    const QString path = QFileInfo(*scenario).absoluteFilePath();
    load(path, {}, [this, path](OpenedFile opened) { adopt(std::move(opened), path); });
}

void FileMenu::adopt(OpenedFile opened, const QString& path)
{
    ++m_openings;
    m_window.messages().clearNews();
    const bool sample = isSample(path);
    const bool isNew = !path.isEmpty() && !isScenarioFile(path);
    if (isNew)
        opened.scenarioFile.scenario.goal.reconnectTo = ReconnectTo::Main;
    // A sample has no path, so that Save asks for a new file and the sample stays as it is.
    m_document.open(std::move(opened.scenarioFile), isScenarioFile(path) && !sample ? path : QString(), opened.stamp);
    if (isNew)
        m_document.aimAtFirstPeople();
    if (!sample && !path.isEmpty())
        remember(path);
    for (const QString& warning : opened.warnings | std::views::reverse)
        emit m_document.message(Severity::Warning, warning);
    tellWhoHasTheFile();
}

void FileMenu::tellWhoHasTheFile()
{
    if (const QString holder = m_document.sharedFile() ? m_document.sharedFile()->whoElseHasIt() : QString();
        !holder.isEmpty())
        m_window.messages().post(Severity::Warning, holder + ' ' + tr("You can look at it, but not save over it."),
                                 {{tr("Work on a copy…"), [this] { saveAs(); }}});
}

void FileMenu::load(const QString& path, const MovedFiles& moved, const std::function<void(OpenedFile)>& done)
{
    // The window stays usable while a file is read, so there may be new work to ask about afterwards.
    const auto finish = [this, done, before = m_document.partition(), edits = m_document.editCount(),
                         asked = m_document.isModified(), number = ++m_openings](const OpenedFile& opened) {
        afterDialogs(this, [=, this] {
            const bool isAnswered = asked && m_document.partition() == before && m_document.editCount() == edits;
            try {
                if (number == m_openings && (isAnswered || mayDiscard()))
                    done(opened);
            } catch (...) {
                emit m_document.message(Severity::Error, Job::describe(std::current_exception()));
            }
        });
    };
    const auto locate = [=, this](const MissingRoadFile& missing) {
        const QString found = askWhereRoadFileIs(missing, &m_window);
        MovedFiles known = moved;
        known.insert(missing.path, found);
        if (!found.isEmpty() && mayDiscard())
            load(path, known, [this, done](OpenedFile opened) {
                done(std::move(opened));
                m_document.undoStack().resetClean();
            });
    };
    m_window.job(tr("Opening %1").arg(QFileInfo(path).fileName()), QStringLiteral("opening"))
        .run([path, moved](const Task& task) { return openMovedScenarioFile(path, moved, task); }, finish,
             [this, locate](const std::exception_ptr& error) {
                 try {
                     std::rethrow_exception(error);
                 } catch (const MissingRoadFile& missing) {
                     m_window.messages().post(Severity::Error, missing.message(),
                                              {{tr("Find the file…"), [locate, missing] { locate(missing); }}});
                 } catch (...) {
                     emit m_document.message(Severity::Error, Job::describe(error));
                 }
             });
}

void FileMenu::offerRecovery()
{
    for (const Recovery& recovery : Autosave::abandoned()) {
        const auto recover = [this, recovery] {
            if (!mayDiscard())
                return;
            load(recovery.file, {}, [this, recovery](OpenedFile opened) {
                // A colleague may have saved since the copy was made.
                const bool isNewer = QFileInfo(recovery.origin).lastModified() > recovery.time;
                m_document.open(std::move(opened.scenarioFile), recovery.origin,
                                isNewer ? 0 : stampOf(recovery.origin));
                m_document.undoStack().resetClean();
                for (const QString& warning : std::as_const(opened.warnings))
                    emit m_document.message(Severity::Warning, warning);
                m_window.autosave().takeOver(recovery);
                tellWhoHasTheFile();
            });
        };
        QList<MessageBar::Choice> choices{{tr("Recover"), recover}};
        if (QFileInfo::exists(recovery.origin))
            choices.append({tr("Open the saved version"), [this, recovery] { open({recovery.origin}); }});
        choices.append({tr("Discard"), [recovery] { recovery.discard(); }});
        const QString time = QLocale().toString(recovery.time, QLocale::ShortFormat);
        m_window.messages().post(Severity::Warning,
                                 recovery.origin.isEmpty() ? tr("Roadmend closed with unsaved work from %1.").arg(time)
                                                           : tr("Roadmend closed with unsaved changes to %1 from %2.")
                                                                 .arg(QFileInfo(recovery.origin).fileName(), time),
                                 choices);
    }
}

bool FileMenu::mayDiscard()
{
    if (!m_document.isModified())
        return true;
    const auto answer = QMessageBox::warning(
        &m_window, tr("Unsaved changes"), tr("The scenario or its plan has unsaved changes. Save them?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileMenu::save()
{
    return m_document.path().isEmpty() ? saveAs() : saveTo(m_document.path());
}

bool FileMenu::saveAs()
{
    QFileDialog dialog(&m_window, tr("Save the scenario"), lastFolder(), tr("Scenarios (*.roadmend)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QStringLiteral("roadmend"));
    dialog.selectFile(m_document.path().isEmpty() ? tr("scenario") + QStringLiteral(".roadmend") : m_document.path());
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const QString path = dialog.selectedFiles().front();
    if (isScenarioFile(path))
        return saveTo(path);
    // Only that ending opens as a scenario again. The dialog has not asked about the file of the longer name.
    const QString completed = path + QStringLiteral(".roadmend");
    if (QFileInfo::exists(completed)) {
        emit m_document.message(
            Severity::Error,
            tr("Nothing was saved, because %1 exists. Choose that file to replace it, or another name.")
                .arg(QDir::toNativeSeparators(completed)));
        return false;
    }
    return saveTo(completed);
}

bool FileMenu::saveTo(const QString& path)
{
    if (SharedFile* file = m_document.sharedFile();
        file && file->isAt(path) && file->whoElseHasIt().isEmpty() && file->hasChangedOnDisk()) {
        QMessageBox question(
            QMessageBox::Warning, tr("The file has changed"),
            tr("%1 has changed on disk since you opened or saved it. Replacing it loses those changes.")
                .arg(QDir::toNativeSeparators(path)),
            QMessageBox::Cancel, &m_window);
        question.setTextFormat(Qt::PlainText);
        QPushButton* copy = question.addButton(tr("Save a copy…"), QMessageBox::AcceptRole);
        const QPushButton* replace = question.addButton(tr("Replace it"), QMessageBox::DestructiveRole);
        question.setDefaultButton(copy);
        question.exec();
        if (question.clickedButton() != replace)
            return question.clickedButton() == copy && saveAs();
    }
    try {
        m_document.saveAs(path);
    } catch (...) {
        emit m_document.message(Severity::Error, Job::describe(std::current_exception()));
        return false;
    }
    remember(path);
    emit m_document.message(Severity::Success, tr("Saved as %1.").arg(QDir::toNativeSeparators(path)));
    return true;
}

void FileMenu::remember(const QString& path)
{
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings settings;
    settings.setValue("recentFiles", files.mid(0, 10));
    settings.setValue("lastFolder", QFileInfo(path).path());
}

void FileMenu::listRecent()
{
    m_recent->clear();
    for (const QString& path : recentFiles()) {
        QString name = QFileInfo(path).fileName();
        m_window.commands()
            .add(m_recent, {ActionId::Unlisted, name.replace(u'&', QStringLiteral("&&")), {}, "open"},
                 [this, path] { open({path}); })
            ->setStatusTip(QDir::toNativeSeparators(path));
    }
    m_recent->setEnabled(!m_recent->isEmpty());
}

} // namespace roadmend
