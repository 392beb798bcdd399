#include "ui/panels/tables/SiteTable.h"

#include "core/formats/Limits.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/Controls.h"

#include <QAction>

namespace roadmend {

SiteTable::SiteTable(Document& document)
    : RecordTable(tr("Blockages"), tr("No link is blocked yet. Click a road on the map.")), m_document(document)
{
    setRecords([this] { return static_cast<int>(m_document.scenario().sites.size()); }, columns());
    setRemoval(tr("Unblock"),
               [this](const std::vector<int>&) { Edits(m_document).reopen(std::vector(m_document.selectedSites())); });
    addAction(tr("Take the importance from the road file"), this, [this] {
        Edits(m_document).changeSelected(tr("Set the importance"), [](Site& site) { site.importance.reset(); });
    });
    connect(&document, &Document::planChanged, this, &RecordTable::refresh);
    connect(&document, &Document::selectionChanged, this, [this] { selectRecords(m_document.selectedSites()); });
    connect(this, &RecordTable::recordsSelected, this,
            [this](const std::vector<int>& rows) { m_document.selectSites(rows); });
    connect(this, &RecordTable::recordActivated, this, [this](int row) {
        emit m_document.showOnMap(boundsOf(lineOf(m_document.network(), m_document.scenario().sites[row].stretch())));
    });
}

void SiteTable::change(int row, const QString& undoText, const std::function<void(Site&)>& edit)
{
    if (std::ranges::binary_search(m_document.selectedSites(), row))
        Edits(m_document).changeSelected(undoText, edit);
    else
        m_document.edit(undoText, [&](Scenario& scenario) { edit(scenario.sites[row]); });
}

std::vector<Column> SiteTable::columns()
{
    using enum Column::Kind;
    const auto at = [this](int row) -> const Site& { return m_document.scenario().sites[row]; };
    const auto repairer = [this](int row) {
        if (m_document.planIsCurrent())
            for (const Repair& repair : m_document.plan()->figures.repairs)
                if (repair.site == row)
                    return tr("%1, no. %2")
                        .arg(Wording::crewName(m_document.scenario(), repair.crew), QString::number(repair.number));
        return QString();
    };
    const auto crewChoices = [this] {
        QStringList names{tr("Any crew")};
        for (int crew = 0; crew < std::ssize(m_document.scenario().crews); ++crew)
            names << Wording::crewName(m_document.scenario(), crew);
        return names;
    };
    return {
        {.title = tr("Site"), .value = [this](int row) { return m_document.siteNames().of(row); }},
        {.title = tr("Repair time"),
         .kind = Duration,
         .value = [at](int row) { return static_cast<double>(at(row).repairTime); },
         .set =
             [this](int row, const QVariant& time) {
                 change(row, tr("Set the repair time"), [&](Site& site) { site.repairTime = time.toLongLong(); });
             }},
        {.title = tr("Access"),
         .kind = Choice,
         .value = [at](int row) { return static_cast<int>(at(row).access); },
         .set =
             [this](int row, const QVariant& access) {
                 change(row, tr("Set the access"),
                        [&](Site& site) { site.access = static_cast<Access>(access.toInt()); });
             },
         .choices = accessChoices},
        {.title = tr("Repaired by"), .value = repairer},
        {.title = tr("Cost"),
         .kind = Number,
         .value = [at](int row) { return at(row).cost; },
         .set =
             [this](int row, const QVariant& cost) {
                 change(row, tr("Set the cost"), [&](Site& site) { site.cost = cost.toDouble(); });
             },
         .maximum = limits::amount,
         .decimals = 2,
         .toolTip = tr("Counts against the budget, which is set under Advanced.")},
        {.title = tr("Importance"),
         .kind = Number,
         .value = [this, at](int row) { return m_document.partition()->importance(at(row)); },
         .set =
             [this](int row, const QVariant& importance) {
                 change(row, tr("Set the importance"), [&](Site& site) { site.importance = importance.toDouble(); });
             },
         .maximum = limits::amount,
         .decimals = 2,
         .toolTip = tr("Used when the aim is to repair important links first.")},
        {.title = tr("Pinned to"),
         .kind = Choice,
         .value = [at](int row) { return at(row).pinnedCrew + 1; },
         .set =
             [this](int row, const QVariant& choice) {
                 change(row, tr("Pin a repair"), [&](Site& site) {
                     site.pinnedCrew = choice.toInt() - 1;
                     site.underWay = false;
                 });
             },
         .choices = crewChoices,
         .toolTip = tr("The crew that must make this repair.")},
    };
}

} // namespace roadmend
