#include "core/storage/json/OrdersJson.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/storage/json/ScenarioJson.h"

namespace roadmend {
namespace {

bool isBetween(const QJsonValue& value, double lowest, double highest)
{
    return value.isDouble() && value.toDouble() >= lowest && value.toDouble() <= highest;
}

} // namespace

int OrdersWriter::numberOf(const Way& way)
{
    const auto [entry, isNew] = m_numbers.emplace(&way, m_ways.size() + 1);
    if (!isNew)
        return entry->second;
    QJsonArray links;
    for (const Drive& drive : way) {
        const QString link = QString::fromStdString(drive.link);
        if (std::abs(drive.to - drive.from) == 1)
            links.append((drive.from < drive.to ? '+' : '-') + link);
        else
            links.append(QJsonArray{link, drive.from, drive.to});
    }
    m_ways.append(QJsonObject{{"way", entry->second}, {"links", links}});
    return entry->second;
}

QJsonObject OrdersWriter::write(const Orders& orders)
{
    QJsonArray crews;
    for (const CrewOrders& crew : orders.crews) {
        QJsonArray jobs;
        for (const Assignment& job : crew.jobs) {
            QJsonArray item{std::max(0, job.site), numberOf(*job.way), toSeconds(job.begin), toSeconds(job.end)};
            if (job.kind != Assignment::Kind::Repair)
                item.append(job.kind == Assignment::Kind::Help ? "help" : "return");
            jobs.append(item);
        }
        crews.append(QJsonObject{{"crew", crew.crew},
                                 {"jobs", jobs},
                                 {"on_paper", crew.onPaper},
                                 {"revision", crew.revision},
                                 {"issued_s", toSeconds(crew.issuedAt)}});
    }
    QJsonObject json{{"crews", crews}, {"steady", orders.areSteady}, {"timed", orders.areTimed}};
    if (orders.until < never)
        json["until_s"] = toSeconds(orders.until);
    return json;
}

OrdersReader::OrdersReader(JsonKeys& keys)
{
    keys.forEach("ways", limits::facts, [this](JsonKeys& item) {
        if (item.wholeNumber("way", 1, limits::facts) != std::ssize(m_ways) + 1)
            item.fail("way", FileText::tr("Ways are numbered from 1, in their order."));
        Way way;
        for (const QJsonValue link : item.list("links", limits::roadLines)) {
            if (const QString text = link.toString(); text.startsWith('+') || text.startsWith('-'))
                way.push_back({text.mid(1).toStdString(), text[0] == '+' ? 0.0 : 1.0, text[0] == '+' ? 1.0 : 0.0});
            else if (link[0].isString() && isBetween(link[1], 0, 1) && isBetween(link[2], 0, 1))
                way.push_back({link[0].toString().toStdString(), link[1].toDouble(), link[2].toDouble()});
            else
                item.fail("links",
                          FileText::tr("A link of a way is written like \"+458\", \"-458\" or [\"458\", 0, 0.3]."));
        }
        m_ways.push_back(std::make_shared<const Way>(std::move(way)));
    });
}

Assignment OrdersReader::readJob(JsonKeys& crew, const QJsonArray& job) const
{
    const QString kind = job.size() > 4 ? job[4].toString() : QStringLiteral("repair");
    const int site = job.at(0).toInt(none);
    const int way = job.at(1).toInt();
    if (site < 0 || way < 1 || way > std::ssize(m_ways) || !isBetween(job.at(2), 0, limits::seconds) ||
        !isBetween(job.at(3), 0, limits::seconds) || (kind != u"repair" && kind != u"help" && kind != u"return"))
        crew.fail("jobs",
                  FileText::tr("A job lists a site's id, the number of a way, and two times of at most ten years."));
    return {kind == u"repair" ? Assignment::Kind::Repair
            : kind == u"help" ? Assignment::Kind::Help
                              : Assignment::Kind::Return,
            site == 0 ? none : site, m_ways[way - 1], fromSeconds(job[2].toDouble()), fromSeconds(job[3].toDouble())};
}

Orders OrdersReader::read(JsonKeys keys) const
{
    Orders orders{{},
                  readTime(keys, "until_s").value_or(never),
                  keys.flag("steady").value_or(true),
                  keys.flag("timed").value_or(false)};
    keys.forEach("crews", limits::crews, [&](JsonKeys& item) {
        item.require("crew");
        CrewOrders& crew =
            orders.crews.emplace_back(CrewOrders{static_cast<int>(*item.wholeNumber("crew", 1, limits::id))});
        for (const QJsonValue job : item.list("jobs", limits::sites))
            crew.jobs.push_back(readJob(item, job.toArray()));
        crew.onPaper = static_cast<int>(item.wholeNumber("on_paper", 0, std::ssize(crew.jobs)).value_or(0));
        crew.revision = static_cast<int>(item.wholeNumber("revision", 0, limits::id).value_or(0));
        crew.issuedAt = readTime(item, "issued_s").value_or(0);
    });
    return orders;
}

} // namespace roadmend
