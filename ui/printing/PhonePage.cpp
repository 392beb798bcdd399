#include "ui/printing/PhonePage.h"

#include "ui/cartography/Legend.h"
#include "ui/cartography/MapPainter.h"
#include "ui/printing/PaperMap.h"
#include "ui/printing/Position.h"
#include "ui/printing/Svg.h"

#include <QRegularExpression>

namespace roadmend {
namespace {

constexpr auto phoneHead = R"html(<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<style>
body { margin: 0 auto; padding: 12px; max-width: 640px; background: #fff; color: #22272e;
       font: 17px/1.35 "Noto Sans", system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 26px; }
h2 { margin: 20px 0 4px; font-size: 20px; }
p { margin: 4px 0; }
a { color: inherit; }
svg { display: block; width: 100%; height: auto; margin: 8px 0; }
svg text { font-family: "Noto Sans", system-ui, sans-serif; }
summary, nav a { display: block; padding: 11px 0; }
summary { display: list-item; }
nav a, section { border-bottom: 1px solid #d5d8dc; }
section { padding: 6px 0; }
.stressed { margin: 0 -12px; padding: 8px 12px; background: #f0f1f3; }
.note { padding: 8px; border: 2px solid; font-weight: bold; }
.faint { color: #545b64; font-size: 15px; }
.badge { display: inline-block; min-width: 28px; margin-right: 8px; border-radius: 14px; line-height: 28px;
         text-align: center; font-weight: bold; }
.geo { display: block; margin: 8px 0; padding: 11px; border: 1px solid; border-radius: 8px; background: #fff;
       text-align: center; }
</style>
)html";

/// The only way by which text enters the page.
QString textElement(const char* tag, const QString& text, const char* style = nullptr)
{
    if (text.isEmpty())
        return {};
    return QStringLiteral("<%1%2 dir=\"auto\">%3</%1>\n")
        .arg(tag, style ? QStringLiteral(" class=\"%1\"").arg(style) : QString(), text.toHtmlEscaped());
}

QString inlineSvg(QSizeF size, const QString& title, const Painting& paint)
{
    QString svg = QString::fromUtf8(svgOf(size, title, paint));
    // Qt opens a group with every attribute at each change of the painter, and most of them stay empty.
    static const QRegularExpression emptyGroup(QStringLiteral(R"(<g [^<>]*>\s*</g>\s*)"));
    return svg.mid(svg.indexOf(QStringLiteral("<svg"))).remove(emptyGroup);
}

} // namespace

PhonePage::PhonePage(const Sheet& sheet, int crew) : m_sheet(sheet), m_order(sheet, crew) {}

QString PhonePage::heading() const
{
    QString html = textElement("p", m_sheet.title(), "faint") + textElement("h1", m_order.name()) +
                   textElement("p", m_order.stamp());
    for (const QString& note : m_order.notes())
        html += textElement("p", note, "note");
    return html + textElement("p", m_order.facts());
}

QString PhonePage::routeMap() const
{
    const QRectF frame(0, 0, 100 * mm, 110 * mm);
    PaperMap map(m_sheet, routeBounds(*m_order.scene().plan, m_order.crew()).grown(250), frame, PaperMap::Role::Detail);
    map.hideRatio();
    const Legend legend(m_order.scene(), paperUnit);
    return inlineSvg(frame.size(), tr("Map of the route"),
                     [&](QPainter& painter) { map.paint(painter, m_order.scene()); }) +
           "<details>" + textElement("summary", tr("Legend")) +
           inlineSvg({frame.width(), legend.size(frame.width()).height()}, tr("Legend"),
                     [&](QPainter& painter) { legend.paint(painter, {}, frame.width()); }) +
           "</details>\n";
}

QString PhonePage::badge(const Repair& repair) const
{
    const QColor colour = MapStyle::paper().crewColour(m_sheet.scenario(), repair.crew);
    return QStringLiteral(R"(<span class="badge" style="background: %1; color: %2">%3</span>)")
        .arg(colour.name(), inkOn(colour).name(), QString::number(repair.siteId));
}

QString PhonePage::jobLinks() const
{
    QString html;
    for (const Direction& job : m_order.jobs()) {
        const QString what =
            job.kind == Direction::Kind::Help ? job.text : m_sheet.directions().siteOf(job.repair->site);
        html += QStringLiteral(R"(<a href="#job-%1">%2%3</a>)")
                    .arg(QString::number(job.step), badge(*job.repair), textElement("span", what));
    }
    return "<nav>" + html + "</nav>\n";
}

QString PhonePage::row(const OrderLine& line, const SiteDetail* detail) const
{
    if (line.weight == OrderLine::Weight::Day)
        return textElement("h2", line.text);
    const bool isStressed = line.weight == OrderLine::Weight::Stressed;
    QStringList figures{line.distance, line.time.simplified()};
    figures.removeAll(QString());
    QString html = (line.repair ? badge(*line.repair) : QString()) +
                   textElement(isStressed ? "strong" : "span", line.text) +
                   textElement("p", figures.join(QStringLiteral(" · ")), "faint");
    for (const QString& text : line.details + (detail ? detail->approach() : QStringList()))
        html += textElement("p", text);
    if (detail) {
        const QRectF frame(0, 0, 80 * mm, 56 * mm);
        html += inlineSvg(frame.size(), tr("Map of the site"),
                          [&](QPainter& painter) { detail->paintMap(painter, frame, false); });
    }
    if (line.position) {
        const QString link = geoLink(m_sheet.projection(), *line.position);
        const QString position = positionText(m_sheet.projection(), *line.position);
        html += link.isEmpty() ? textElement("p", position)
                               : QStringLiteral(R"(<a class="geo" href="%1">%2</a>)")
                                     .arg(link, textElement("span", tr("Open %1 in a map").arg(position)));
    }
    return QStringLiteral("<section%1>%2</section>\n").arg(isStressed ? R"( class="stressed")" : "", html);
}

QByteArray PhonePage::html() const
{
    const WorkOrder workOrder(m_sheet, m_order);
    QString body = heading() + routeMap() + jobLinks() + textElement("h2", tr("Work order"));
    for (const QString& sentence : workOrder.introduction())
        body += textElement("p", sentence, "faint");
    const std::vector<SiteDetail> details = SiteDetail::allOf(m_sheet, m_order);
    int lastJob = none;
    for (const OrderLine& line : workOrder.lines()) {
        // A job that goes on after a night has a row for each day.
        const bool beginsJob = line.repair && std::exchange(lastJob, line.step) != line.step;
        const auto detail = beginsJob ? std::ranges::find(details, line.step, &SiteDetail::step) : details.end();
        if (beginsJob)
            body += QStringLiteral(R"(<div id="job-%1"></div>)").arg(line.step);
        body += row(line, detail == details.end() ? nullptr : &*detail);
    }
    for (const QString& note :
         {m_sheet.timeNote(), m_sheet.credit(), tr("Made by Roadmend on %1.").arg(m_sheet.madeAt())})
        body += textElement("p", note, "faint");
    return QStringLiteral("<!DOCTYPE html>\n<html lang=\"%1\">\n<head>\n%2%3\n%4</head>\n<body>\n%5</body>\n</html>\n")
        .arg(tr("en", "the code of this language in HTML"), phoneHead, QString::fromLatin1(makersMark),
             textElement("title", m_order.name() + QStringLiteral(" – ") + m_sheet.title()), body)
        .toUtf8();
}

} // namespace roadmend
