#include "ui/printing/PlanOutput.h"

#include "core/exporting/Export.h"
#include "core/formats/AtomicFile.h"
#include "core/storage/PlanFile.h"
#include "ui/printing/PaperMap.h"

#include <QBuffer>
#include <QFileInfo>

namespace roadmend {
namespace {

QString endingOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

bool isPainted(const QString& ending)
{
    return ending == "pdf" || ending == "png" || ending == "svg";
}

QByteArray asPng(const QImage& image)
{
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

} // namespace

void checkPlanExport(const QString& path, const Projection& projection)
{
    checkExport(path, projection, {"png", "svg", "pdf", "json"});
}

QStringList exportPlan(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
                       PrintSettings settings, const QString& path, const Task& task)
{
    checkPlanExport(path, *scenarioFile.roads.projection);
    const QString ending = endingOf(path);
    if (ending == "json") {
        savePlan(*plan, path);
        return {};
    }
    if (!isPainted(ending)) {
        exportPlanData(*plan, *scenarioFile.roads.projection, path);
        return {};
    }
    if (ending != "pdf") {
        settings.overview = true;
        // With its area given, even a large event is one map.
        settings.area = settings.area.value_or(eventBounds(*plan));
        settings.crewMaps = settings.workOrders = settings.summary = false;
    }
    constexpr double pngDpi = 200;
    const Booklet booklet(scenarioFile, plan, settings, task);
    const QByteArray content = ending == "pdf"   ? booklet.pdf(task)
                               : ending == "png" ? asPng(booklet.picture(0, pngDpi))
                                                 : booklet.svg(0);
    task.report(1);
    writeWholeFile(path, content);
    return booklet.warnings();
}

} // namespace roadmend
