#include "ui/dialogs/importing/NetworkCheckPanel.h"

#include "core/formats/geo/Projection.h"
#include "core/importing/roads/RoadReader.h"
#include "core/network/SpatialIndex.h"
#include "core/storage/CarryOver.h"
#include "ui/panels/common/AfterDialogs.h"

#include <QHeaderView>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace roadmend {
namespace {

constexpr int areaRole = Qt::UserRole;
constexpr int nearMissRole = Qt::UserRole + 1;

void setArea(QTreeWidgetItem& item, const Box& area)
{
    const Box shown = area.grown(40 + 0.1 * std::max(area.width(), area.height()));
    item.setData(0, areaRole, QRectF(shown.minX, shown.minY, shown.width(), shown.height()));
}

QString shownLength(double metres)
{
    return metres < 1000 ? NetworkCheckPanel::tr("%1 m").arg(QLocale().toString(metres, 'f',
                                                                                metres < 1     ? 2
                                                                                : metres < 100 ? 1
                                                                                               : 0))
                         : NetworkCheckPanel::tr("%1 km").arg(QLocale().toString(metres / 1000, 'f', 1));
}

} // namespace

NetworkCheckPanel::NetworkCheckPanel(std::function<ScenarioFile()> currentFile, QWidget* parent)
    : QWidget(parent),
      m_currentFile(std::move(currentFile)),
      m_summary(new QLabel),
      m_widen(new QPushButton),
      m_list(new QTreeWidget),
      m_join(new QPushButton(tr("Join the selected gaps"))),
      m_progress(new QProgressBar),
      m_cancel(new QPushButton(tr("Cancel")))
{
    m_summary->setWordWrap(true);
    m_widen->setObjectName("widen");
    m_join->setObjectName("join");
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setAccessibleName(tr("Findings"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    auto* progressRow = new QHBoxLayout;
    progressRow->addWidget(m_progress, 1);
    progressRow->addWidget(m_cancel);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_summary);
    layout->addWidget(m_widen);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_join);
    layout->addLayout(progressRow);

    const auto showItem = [this](QTreeWidgetItem* item) {
        if (const QRectF area = item ? item->data(0, areaRole).toRectF() : QRectF(); area.isValid())
            emit showRequested({area.left(), area.top(), area.right(), area.bottom()});
    };
    connect(m_list, &QTreeWidget::currentItemChanged, this, showItem);
    connect(m_list, &QTreeWidget::itemClicked, this, showItem);
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, [this] { setBusy(m_busy); });
    connect(m_join, &QPushButton::clicked, this, [this] { join(selectedGaps()); });
    connect(m_widen, &QPushButton::clicked, this, [this] {
        RoadSource source = *m_roads.source;
        source.snapMetres = m_roads.check->suggestedSnapMetres;
        rebuild(source);
    });
    connect(m_cancel, &QPushButton::clicked, this, [this] {
        m_job.cancel();
        setBusy(false);
    });
    connect(&m_job, &LatestJob::progressed, m_progress, &QProgressBar::setValue);
    connect(&m_job, &LatestJob::failed, this, [this](const QString& message) {
        setBusy(false);
        emit failed(message);
    });
    m_widen->hide();
    setBusy(false);
}

void NetworkCheckPanel::setRoads(const Roads& roads)
{
    if (roads.network == m_roads.network)
        return;
    m_job.cancel();
    {
        const QSignalBlocker blocker(m_list);
        m_list->clear();
    }
    m_roads = roads;
    m_summary->clear();
    m_widen->hide();
    if (roads.network && roads.check)
        fillList();
    setBusy(false);
}

void NetworkCheckPanel::fillList()
{
    const RoadNetwork& network = *m_roads.network;
    const NetworkCheck& check = *m_roads.check;
    const int apartCount = static_cast<int>(network.pieces().size()) - 1;
    m_summary->setText(
        apartCount == 0
            ? tr("All roads are connected before the event.")
            : tr("%Ln piece(s) of road, %1 in all, were never connected to the main network. People on them do "
                 "not count as cut off. Select a finding to see it on the map.",
                 nullptr, apartCount)
                  .arg(shownLength(network.lengthMetres() - network.pieces().front().lengthMetres)));
    if (check.suggestedSnapMetres) {
        m_widen->setText(tr("Close all gaps up to %1 m").arg(*check.suggestedSnapMetres));
        m_widen->show();
    }
    addGroup(tr("Near misses"), static_cast<int>(check.nearMisses.size()), [&](int index, QTreeWidgetItem& item) {
        const NearMiss& miss = check.nearMisses[index];
        item.setText(0, tr("Gap of %1").arg(shownLength(miss.gap.metres())));
        item.setText(1, miss.separatedMetres > 0 ? tr("keeps %1 of road apart").arg(shownLength(miss.separatedMetres))
                                                 : tr("there is a way round"));
        item.setData(0, nearMissRole, index);
        setArea(item, boundsOf(std::array{miss.gap.from, miss.gap.to}));
    });
    addGroup(tr("Pieces never connected"), apartCount, [&](int index, QTreeWidgetItem& item) {
        const Piece& piece = network.pieces()[index + 1];
        item.setText(0, shownLength(piece.lengthMetres));
        item.setText(1, tr("%Ln link(s)", nullptr, piece.linkCount));
        setArea(item, piece.bounds);
    });
    addGroup(tr("Gaps closed by the tolerance"), static_cast<int>(check.joins.size()),
             [&](int index, QTreeWidgetItem& item) {
                 item.setText(0, tr("Gap of %1").arg(shownLength(check.joins[index].metres())));
                 setArea(item, boundsOf(std::array{check.joins[index].from, check.joins[index].to}));
             });
    addGroup(tr("Duplicates merged"), static_cast<int>(check.duplicates.size()), [&](int index, QTreeWidgetItem& item) {
        item.setText(0, tr("Duplicate %1").arg(index + 1));
        setArea(item, boundsOf(std::array{check.duplicates[index]}));
    });
    if (m_list->topLevelItemCount() > 0)
        m_list->topLevelItem(0)->setExpanded(true);
}

void NetworkCheckPanel::addGroup(const QString& title, int count,
                                 const std::function<void(int, QTreeWidgetItem&)>& describe)
{
    if (count == 0)
        return;
    constexpr int mostRows = 1000;
    const QString amount =
        count > mostRows ? tr("the first %L1 of %L2").arg(mostRows).arg(count) : locale().toString(count);
    auto* group = new QTreeWidgetItem(m_list, {QStringLiteral("%1 (%2)").arg(title, amount)});
    group->setFirstColumnSpanned(true);
    group->setFlags(Qt::ItemIsEnabled);
    for (int index = 0; index < std::min(count, mostRows); ++index)
        describe(index, *new QTreeWidgetItem(group));
}

std::vector<Gap> NetworkCheckPanel::selectedGaps() const
{
    std::vector<Gap> gaps;
    for (const QTreeWidgetItem* item : m_list->selectedItems())
        if (const QVariant index = item->data(0, nearMissRole); index.isValid())
            gaps.push_back(m_roads.check->nearMisses[index.toInt()].gap);
    return gaps;
}

void NetworkCheckPanel::joinByHand(Point from, Point to)
{
    if (!m_roads.network)
        return;
    const SpatialIndex& index = m_roads.network->index();
    join({{index.nearestLink(from).position.at, index.nearestLink(to).position.at}});
}

void NetworkCheckPanel::join(const std::vector<Gap>& gaps)
{
    RoadSource source = *m_roads.source;
    for (const Gap& gap : gaps)
        source.joins.push_back(
            {m_roads.projection->toLayerRounded(gap.from), m_roads.projection->toLayerRounded(gap.to)});
    rebuild(source);
}

void NetworkCheckPanel::rebuild(const RoadSource& source)
{
    setBusy(true);
    m_job.start([this, source](const Task& task) -> LatestJob::Delivery {
        return [this, roads = readRoads(source, task)] { carryScenarioTo(roads); };
    });
}

void NetworkCheckPanel::carryScenarioTo(const Roads& roads)
{
    m_job.start([this, roads, scenarioFile = m_currentFile()](const Task& task) -> LatestJob::Delivery {
        const auto deliver = [this, scenarioFile, opened = carryOver(scenarioFile, roads, task)] {
            // The planner may have gone on editing meanwhile, and those edits must not be lost.
            const ScenarioFile now = m_currentFile();
            if (now.roads.network != scenarioFile.roads.network)
                return;
            if (now.scenario != scenarioFile.scenario || now.keptPlans != scenarioFile.keptPlans ||
                now.backgrounds != scenarioFile.backgrounds || now.log != scenarioFile.log) {
                carryScenarioTo(opened.scenarioFile.roads);
                return;
            }
            setBusy(false);
            emit roadsRebuilt(opened);
        };
        return [this, deliver] { afterDialogs(this, deliver); };
    });
}

void NetworkCheckPanel::setBusy(bool busy)
{
    m_busy = busy;
    m_progress->setVisible(busy);
    m_cancel->setVisible(busy);
    m_widen->setEnabled(!busy);
    m_join->setEnabled(!busy && !selectedGaps().empty());
}

} // namespace roadmend
