#include "ui/dialogs/response/Deeds.h"

#include "ui/cartography/ResponseWording.h"
#include "ui/document/Job.h"
#include "ui/panels/common/Controls.h"

#include <QDateTime>
#include <QEventLoop>
#include <QLabel>
#include <QProgressDialog>
#include <QTimer>

namespace roadmend {

std::optional<QString> doDeed(Document& document, QWidget* parent, const QString& undoText,
                              const std::function<void(Response&)>& deed)
{
    std::optional<QString> failure = QString();
    Job job;
    QEventLoop briefly;
    QProgressDialog progress(ResponseWording::tr("Working out what follows…"), ResponseWording::tr("Cancel"), 0, 101,
                             parent);
    progress.reset();
    QObject::connect(&job, &Job::progressed, &progress,
                     [&](double share) { progress.isVisible() ? progress.setValue(qRound(100 * share)) : void(); });
    QObject::connect(&job, &Job::runningChanged, &briefly, &QEventLoop::quit);
    QObject::connect(&job, &Job::runningChanged, &progress, &QDialog::accept);
    job.run(
        [file = document.scenarioFile(), deed](const Task& task) {
            Response response(file.roads.network, file.scenario, file.log, task);
            deed(response);
            return response;
        },
        [&](const Response& response) {
            document.applyResponse(undoText, response);
            failure.reset();
        },
        [&failure](const std::exception_ptr& error) {
            try {
                std::rethrow_exception(error);
            } catch (const BrokenLog& broken) {
                failure = ResponseWording::refusal(broken);
            } catch (...) {
                failure = Job::describe(error);
            }
        });
    QTimer::singleShot(400, &briefly, &QEventLoop::quit);
    briefly.exec(QEventLoop::ExcludeUserInputEvents);
    if (job.isRunning())
        progress.exec();
    return failure;
}

QLabel* noticeLabel()
{
    QLabel* notice = plainLabel();
    notice->setObjectName(QStringLiteral("updateNotice"));
    notice->setStyleSheet(
        QStringLiteral("QLabel { background: #fdeec5; color: #4d3800; border-radius: 4px; padding: 6px }"));
    notice->hide();
    return notice;
}

Millis likelyTime(const Document& document, Millis usualGap)
{
    const Scenario& scenario = document.scenario();
    if (document.moment() > 0)
        return scenario.past.elapsed + *document.moment() / oneMinute * oneMinute;
    return liveMoment(scenario, QDateTime::currentMSecsSinceEpoch()).value_or(scenario.past.elapsed + usualGap);
}

CrewSpots::CrewSpots(const Partition& partition)
{
    const Scenario& scenario = partition.scenario();
    std::vector<std::pair<QString, Point>> places;
    for (int index = 0; const Place& place : scenario.places)
        if (const Spot& spot = partition.placeSpot(index++); !place.name.empty())
            places.emplace_back(QString::fromStdString(place.name), pointOf(partition.network(), spot));
    std::ranges::sort(places, [](const auto& a, const auto& b) { return a.first.localeAwareCompare(b.first) < 0; });
    for (const auto& [name, at] : places) {
        names << ResponseWording::tr("In %1").arg(name);
        points.push_back(at);
    }
    for (int index = 0; const QString& name : SiteNames(partition).all()) {
        const Site& site = scenario.sites[index++];
        // The end that is nearer home.
        const auto [atFrom, atTo] = partition.partsAt(site);
        names << ResponseWording::tr("Before %1").arg(name);
        points.push_back(pointOn(partition.network(), site.link, atFrom <= atTo ? site.from : site.to));
    }
}

int CrewSpots::indexOf(Point at) const
{
    return static_cast<int>(std::ranges::min_element(points, {}, [at](Point each) { return distance(each, at); }) -
                            points.begin());
}

} // namespace roadmend
