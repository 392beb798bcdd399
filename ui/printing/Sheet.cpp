#include "ui/printing/Sheet.h"

#include "core/importing/ClockText.h"
#include "ui/cartography/PartAreas.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

#include <QPainter>

namespace roadmend {
namespace {

constexpr double pageMargin = 10 * mm;
constexpr double headingHeight = 11 * mm;
constexpr double footerHeight = 8.5 * mm;
constexpr double columnGap = 7 * mm;

/// One line, cut to fit. Returns its width.
double paintLine(QPainter& painter, const QRectF& room, Qt::Alignment side, const QString& text, TextStyle style)
{
    const QFont font = mapFont(style.size, style.bold);
    const QFontMetricsF metrics(font);
    const QString shown = metrics.elidedText(text.simplified(), Qt::ElideRight, room.width());
    const double width = metrics.horizontalAdvance(shown);
    painter.setFont(font);
    painter.setPen(style.faint ? MapStyle::paper().faintText : MapStyle::paper().text);
    painter.drawText(QPointF(side == Qt::AlignRight ? room.right() - width : room.left(), room.bottom()), shown);
    return width;
}

void paintLinePair(QPainter& painter, const QRectF& room, const QString& left, TextStyle leftStyle,
                   const QString& right, TextStyle rightStyle)
{
    const double taken =
        paintLine(painter, room.adjusted(room.width() / 2, 0, 0, 0), Qt::AlignRight, right, rightStyle);
    paintLine(painter, room.adjusted(0, 0, -taken - 6 * mm, 0), Qt::AlignLeft, left, leftStyle);
}

} // namespace

Sheet::Sheet(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan, PrintSettings settings,
             const Task& task)
    : m_plan(plan),
      m_scene{.partition = plan->partition,
              .plan = plan,
              .areas = std::make_shared<const PartAreas>(*plan->partition),
              .style = &MapStyle::paper(),
              .dashedRoutes = true},
      m_settings(std::move(settings)),
      m_projection(scenarioFile.roads.projection),
      m_backgrounds(scenarioFile, task),
      m_directions(*plan),
      m_title(QString::fromStdString(scenarioFile.scenario.title).simplified()),
      m_size(m_settings.pageLayout().fullRect(QPageLayout::Millimeter).size() * mm)
{
    // UTC stands in for a missing zone, so that the paper is the same from every computer.
    const EventClock& own = scenario().clock;
    const QDateTime now = QDateTime::currentDateTimeUtc();
    m_printed = QLocale().toString(own.hasStart() ? wallDateTime(own, now.toMSecsSinceEpoch() - own.instant(0)) : now,
                                   tr("d MMMM yyyy, HH:mm", "the format of the date of printing")) +
                (own.hasStart() ? "" : " UTC");
    QStringList credits =
        QStringList(QString::fromStdString(scenarioFile.scenario.dataCredit)) + m_backgrounds.credits();
    credits.removeAll(QString());
    credits.removeDuplicates();
    m_credit = credits.join(QStringLiteral("; "));
}

QString Sheet::clock(Millis time) const
{
    return Wording::clock(scenario(), time);
}

QString Sheet::timeNote() const
{
    const EventClock& own = scenario().clock;
    if (!own.hasStart())
        return tr("Times are hours and minutes after the start of work.");
    return (scenario().past.elapsed > 0 ? tr("As it stands on %1 (%2).") : tr("Work starts on %1 (%2)."))
        .arg(QLocale().toString(wallDateTime(own, 0), tr("dddd d MMMM yyyy 'at' HH:mm", "the format of the start")),
             QString::fromStdString(own.zoneName()));
}

QRectF Sheet::body() const
{
    return QRectF({}, m_size).adjusted(pageMargin, pageMargin + headingHeight, -pageMargin, -pageMargin - footerHeight);
}

void Sheet::paintFrame(QPainter& painter, const QString& pageName, int number, int count, const QString& stamp) const
{
    const auto lineAt = [this](double baseline) { return QRectF(body().left(), baseline, body().width(), 0); };
    paintLinePair(painter, lineAt(pageMargin + 5 * mm), title(), {5.4 * mm, true}, pageName, {4.2 * mm});
    paintLine(painter, lineAt(pageMargin), Qt::AlignRight, stamp, {3.2 * mm, true});
    painter.fillRect(QRectF(body().left(), pageMargin + 7.5 * mm, body().width(), 0.35 * mm), MapStyle::paper().text);

    const TextStyle small{2.4 * mm, false, true};
    paintLinePair(painter, lineAt(body().bottom() + 5 * mm),
                  timeNote() + ' ' + tr("Roads in %1.").arg(m_projection->layerName()), small,
                  tr("Printed %1").arg(m_printed), small);
    paintLinePair(painter, lineAt(body().bottom() + footerHeight), m_credit, small,
                  tr("Roadmend, page %1 of %2").arg(number).arg(count), small);
}

int Sheet::columnsOf(double leastWidth) const
{
    return std::max(1, static_cast<int>((body().width() + columnGap) / (leastWidth + columnGap)));
}

double Sheet::columnWidth(int columns) const
{
    return (body().width() + columnGap) / columns - columnGap;
}

void Sheet::addFlowingPages(std::vector<Page>& pages, const QString& name, const Blocks& blocks, int columns) const
{
    for (std::size_t next = 0; next < blocks.size();) {
        const bool goesOn = next > 0;
        std::vector<Painting> poured;
        poured.reserve(columns);
        for (int column = 0; column < columns; ++column)
            poured.push_back(
                pourBlocks(blocks, next, body().translated(column * (columnWidth(columns) + columnGap), 0)));
        pages.push_back(
            {.name = goesOn ? continued(name) : name, .paint = together(std::move(poured)), .isContinuation = goesOn});
    }
}

Painting Sheet::crewBadge(int crew) const
{
    return [this, crew](QPainter& painter) {
        paintRepairBadge(painter, {}, 7 * paperUnit, crew, {}, MapStyle::paper().crewColour(scenario(), crew),
                         MapStyle::paper());
    };
}

Painting Sheet::crewSymbol(int crew) const
{
    return [this, crew](QPainter& painter) {
        const QColor colour = MapStyle::paper().crewColour(scenario(), crew);
        QPen pen(colour, 2.6 * paperUnit, Qt::SolidLine, Qt::FlatCap);
        if (!crewDashes(crew).isEmpty())
            pen.setDashPattern(crewDashes(crew));
        painter.setPen(pen);
        painter.drawLine(QPointF(-7 * mm, 0), QPointF(5 * mm, 0));
        paintRepairBadge(painter, {5.5 * mm, 0}, 7 * paperUnit, crew, QStringLiteral("#"), colour, MapStyle::paper());
    };
}

Painting Sheet::repairSymbol(const Repair& repair) const
{
    return [this, crew = repair.crew, number = repair.siteId](QPainter& painter) {
        paintRepairBadge(painter, {}, 8.5 * paperUnit, crew, QString::number(number),
                         MapStyle::paper().crewColour(scenario(), crew), MapStyle::paper());
    };
}

} // namespace roadmend
