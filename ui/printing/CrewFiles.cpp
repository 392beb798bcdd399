#include "ui/printing/CrewFiles.h"

#include "core/formats/AtomicFile.h"
#include "core/formats/FileError.h"
#include "ui/printing/Booklet.h"
#include "ui/printing/PdfBookmarks.h"
#include "ui/printing/PhonePage.h"

#include <QDir>
#include <QRegularExpression>

namespace roadmend {

CrewFiles::CrewFiles(Format format, QString folder, PrintSettings settings)
    : m_format(format), m_folder(std::move(folder)), m_settings(std::move(settings))
{
    m_settings.overview = m_settings.summary = false;
}

QString CrewFiles::ending() const
{
    return m_format == Format::Pdf ? QStringLiteral(".pdf") : QStringLiteral(".html");
}

QString CrewFiles::pathOf(const Scenario& scenario, int crew) const
{
    static const QRegularExpression unsafe(QStringLiteral(R"([^\p{L}\p{M}\p{N}]+)"));
    QStringList words = QString::fromStdString(scenario.crews[crew].name).left(40).split(unsafe, Qt::SkipEmptyParts);
    if (words == QStringList{"Crew", QString::number(crew + 1)})
        words.clear();
    words.prepend(QStringLiteral("crew-%1").arg(crew + 1, 2, 10, QLatin1Char('0')));
    return QDir(m_folder).filePath(words.join('-') + ending());
}

void CrewFiles::claim(const Scenario& scenario, OutputCheck& check) const
{
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        if (m_settings.crews.empty() || std::ranges::count(m_settings.crews, crew) > 0)
            check.claimMarked(pathOf(scenario, crew), m_format == Format::Pdf ? pdfMakersMark : PhonePage::makersMark);
}

QStringList CrewFiles::write(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
                             const Task& task) const
{
    const Scenario& scenario = scenarioFile.scenario;
    PrintSettings settings = m_settings;
    // A crew that has lost its work must not be left with its earlier order.
    if (m_settings.crews.empty())
        for (int crew = 0; crew < std::ssize(plan->routes); ++crew)
            if (!plan->routes[crew].empty() || QFileInfo::exists(pathOf(scenario, crew)))
                settings.crews.push_back(crew);
    if (settings.crews.empty())
        throw FileError(tr("No crew has a job, so there is no file to write."));

    QMap<QString, QByteArray> files;
    const auto makeEach = [&](const auto& make) {
        for (const int crew : settings.crews) {
            task.report(static_cast<double>(files.size()) / static_cast<double>(settings.crews.size()));
            files[pathOf(scenario, crew)] = make(crew);
        }
    };
    QStringList warnings;
    if (m_format == Format::Pdf) {
        const Booklet booklet(scenarioFile, plan, settings, task);
        makeEach([&](int crew) { return booklet.pdfOfCrew(crew); });
        warnings = booklet.warnings();
    } else {
        const Sheet sheet(scenarioFile, plan, settings, task);
        makeEach([&](int crew) { return PhonePage(sheet, crew).html(); });
        warnings = sheet.backgrounds().warnings();
    }
    task.report(1);
    writeWholeFiles(files);
    warnings << leftOverWarning(files.keys());
    warnings.removeAll(QString());
    return warnings;
}

QString CrewFiles::leftOverWarning(const QStringList& written) const
{
    const QDir folder(m_folder);
    QStringList others = folder.entryList({"crew-[0-9][0-9]*" + ending()}, QDir::Files);
    others.removeIf([&](const QString& name) { return written.contains(folder.filePath(name)); });
    if (others.isEmpty())
        return {};
    return tr("These files in the same folder were not written now, and may hold earlier orders: %1.")
        .arg(others.join(QStringLiteral(", ")));
}

} // namespace roadmend
