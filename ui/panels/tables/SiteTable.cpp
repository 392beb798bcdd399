#include "ui/panels/tables/SiteTable.h"

#include "core/formats/Limits.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/Controls.h"

#include <QAction>
#include <QHeaderView>

namespace roadmend {

SiteTable::SiteTable(Document& document)
    : ScenarioTable(document, tr("Sites"), tr("There is no site yet. Click a road on the map."))
{
    std::vector<Column> all = columns();
    const int kindColumn = static_cast<int>(all.size());
    std::ranges::move(fieldColumns(), std::back_inserter(all));
    setRecords([this] { return static_cast<int>(scenario().sites.size()); }, all);
    fitColumnsToContent();
    horizontalHeader()->moveSection(kindColumn, 1);
    setRemoval(tr("Remove"), [this](const std::vector<int>&) {
        Edits(this->document()).reopen(std::vector(this->document().selectedSites()));
    });
    addAction(tr("Take the importance from the road file"), this, [this] {
        Edits(this->document()).changeSelected(tr("Set the importance"), [](Site& site) { site.importance.reset(); });
    });
    connect(&document, &Document::cataloguesChanged, this, [this] {
        m_catalogue = userCatalogue();
        refresh();
    });
    connect(&document, &Document::planChanged, this, &RecordTable::refresh);
    connect(&document, &Document::selectionChanged, this, [this] { selectRecords(this->document().selectedSites()); });
    connect(this, &RecordTable::recordsSelected, this,
            [this](const std::vector<int>& rows) { this->document().selectSites(rows); });
    connect(this, &RecordTable::recordActivated, this, [this](int row) {
        emit this->document().showOnMap(boundsOf(lineOf(this->document().network(), scenario().sites[row].stretch())));
    });
}

void SiteTable::change(int row, const QString& undoText, const std::function<void(Site&)>& edit)
{
    if (!isFilling() && std::ranges::binary_search(document().selectedSites(), row))
        Edits(document()).changeSelected(undoText, edit);
    else
        editScenario(undoText, [&](Scenario& scenario) { edit(scenario.sites[row]); });
}

std::vector<Column> SiteTable::columns()
{
    using enum Column::Kind;
    const auto at = [this](int row) -> const Site& { return scenario().sites[row]; };
    const auto repairer = [this](int row) {
        if (document().planIsCurrent())
            for (const Repair& repair : document().plan()->figures.repairs)
                if (repair.site == row)
                    return tr("%1, job %2")
                        .arg(Wording::crewName(scenario(), repair.crew), QString::number(repair.number));
        return QString();
    };
    const auto crewChoices = [this] {
        QStringList names{tr("Any crew")};
        for (int crew = 0; crew < std::ssize(scenario().crews); ++crew)
            names << Wording::crewName(scenario(), crew);
        return names;
    };
    return {
        {.title = tr("Site"),
         .value = [at](int row) { return at(row).id; },
         .text = [this](int row) { return document().siteNames().of(row); }},
        {.title = tr("Repair time"),
         .kind = Duration,
         .value =
             [at](int row) {
                 return static_cast<double>(at(row).access == Access::Clears ? at(row).readyAt : at(row).repairTime);
             },
         .set =
             [this](int row, const QVariant& time) {
                 change(row, tr("Set the repair time"), [&](Site& site) { giveTime(site, time.toLongLong()); });
             }},
        {.title = tr("Access"),
         .kind = Choice,
         .value = [at](int row) { return static_cast<int>(at(row).access); },
         .set =
             [this](int row, const QVariant& access) {
                 change(row, tr("Set the access"),
                        [&](Site& site) { giveAccess(site, static_cast<Access>(access.toInt())); });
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
         .value = [this, at](int row) { return document().partition()->importance(at(row)); },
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

std::vector<Column> SiteTable::fieldColumns()
{
    using enum Column::Kind;
    const auto at = [this](int row) -> const Site& { return scenario().sites[row]; };
    const auto anySite = [this](auto uses) {
        return [this, uses] { return std::ranges::any_of(scenario().sites, uses); };
    };
    const auto hasKind = anySite([](const Site& site) { return !site.kind.empty(); });
    return {
        {.title = tr("Kind"),
         .kind = Choice,
         .value =
             [this, at](int row) {
                 const SiteKind* kind = m_catalogue.find(at(row).kind);
                 return kind ? static_cast<int>(kind - m_catalogue.kinds.data()) + 1 : at(row).kind.empty() ? 0 : none;
             },
         .set =
             [this](int row, const QVariant& choice) {
                 const std::string kind =
                     choice.toInt() > 0 ? m_catalogue.kinds[choice.toInt() - 1].name : std::string();
                 change(row, tr("Set the kind"), [&](Site& site) { giveKind(site, kind, m_catalogue); });
             },
         .text = [at](int row) { return at(row).kind.empty() ? tr("Not known") : Wording::kind(at(row).kind); },
         .choices =
             [this] {
                 QStringList names{tr("Not known")};
                 for (const SiteKind& kind : m_catalogue.kinds)
                     names << Wording::kind(kind.name);
                 return names;
             }},
        {.title = tr("Volume, m³"),
         .kind = Number,
         .value = [at](int row) { return at(row).volume; },
         .set =
             [this](int row, const QVariant& volume) {
                 change(row, tr("Set the volume"), [&](Site& site) {
                     site.volume = volume.toDouble();
                     m_catalogue.resolve(site);
                 });
             },
         .text = [at](int row) { return at(row).volume > 0 ? Wording::number(at(row).volume) : QString(); },
         .maximum = 1e9,
         .toolTip = tr("Gives the repair time, unless you have set that yourself."),
         .isInUse = hasKind},
        {.title = tr("Crews that fit"),
         .kind = Number,
         .value = [at](int row) { return static_cast<double>(at(row).crewsMax); },
         .set =
             [this](int row, const QVariant& count) {
                 change(row, tr("Set how many crews fit"), [&](Site& site) { site.crewsMax = count.toInt(); });
             },
         .maximum = 20,
         .isInUse = anySite([](const Site& site) { return !site.kind.empty() || site.crewsMax > 1; }),
         .minimum = 1},
        {.title = tr("Not before"),
         .kind = Duration,
         .value = [at](int row) { return static_cast<double>(at(row).readyAt); },
         .set =
             [this](int row, const QVariant& time) {
                 change(row, tr("Set when a site may be entered"),
                        [&](Site& site) { site.readyAt = time.toLongLong(); });
             },
         .text = [this, at](
                     int row) { return at(row).readyAt > 0 ? Wording::clock(scenario(), at(row).readyAt) : QString(); },
         .toolTip = tr("Nobody enters the site until this long after the start."),
         .isInUse = anySite([](const Site& site) { return !site.kind.empty() || site.readyAt > 0; })},
        {.title = tr("Note"),
         .value = [at](int row) { return QString::fromStdString(at(row).note); },
         .set =
             [this](int row, const QVariant& note) {
                 change(row, tr("Write a note"),
                        [&](Site& site) { site.note = note.toString().trimmed().toStdString(); });
             },
         .isInUse = anySite([](const Site& site) { return !site.note.empty(); })},
    };
}

} // namespace roadmend
