#include "ui/panels/SearchBox.h"

#include "core/formats/Limits.h"
#include "core/scenario/SiteEdits.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Icons.h"
#include "ui/panels/common/PositionText.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QStringListModel>

#include <QKeyEvent>
#include <map>

namespace roadmend {
namespace {

QString withoutAccents(const QString& text)
{
    return text.normalized(QString::NormalizationForm_D).toCaseFolded().removeIf([](QChar letter) {
        return letter.isMark();
    });
}

} // namespace

SearchBox::SearchBox(Document& document) : m_document(document), m_suggestions(new QStringListModel(this))
{
    setPlaceholderText(tr("Find a place, road or position"));
    setAccessibleName(placeholderText());
    setClearButtonEnabled(true);
    setToolTip(tr("For example Lhota, 490 km 15.2 or 49.22671N, 17.66830E (Ctrl+F)"));
    setMaximumWidth(280);
    setMinimumWidth(160);
    addAction(themedIcon("search"), LeadingPosition);
    auto* completer = new QCompleter(m_suggestions, this);
    completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer->setWidget(this);
    connect(this, &QLineEdit::textEdited, this, [this, completer](const QString& text) {
        suggest(text);
        if (m_hits.empty())
            completer->popup()->hide();
        else
            completer->complete();
    });
    connect(completer, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) { go(index.row()); });
    connect(this, &QLineEdit::returnPressed, this, [this, completer] {
        if (completer->popup()->isVisible() && completer->popup()->currentIndex().isValid())
            return;
        completer->popup()->hide();
        suggest(text());
        go(0);
    });
    connect(&document, &Document::scenarioChanged, this, [this] { m_hits.clear(); });
    connect(&document, &Document::roadsChanged, this, [this] {
        m_roads.reset();
        clear();
    });
}

void SearchBox::indexRoads()
{
    std::map<std::string_view, std::vector<LinkId>> roads;
    for (LinkId id = 0; const Link& link : m_document.network().links()) {
        for (const std::string* label : {&link.number, &link.name})
            if (!label->empty())
                roads[*label].push_back(id);
        ++id;
    }
    m_roads.emplace();
    for (auto& [label, links] : roads) {
        const QString name = QString::fromUtf8(QByteArrayView(label));
        m_roads->push_back({tr("Road %1").arg(name), withoutAccents(name), none, std::move(links)});
    }
}

void SearchBox::suggest(const QString& text)
{
    m_hits.clear();
    emit roadFound({});
    const QString wanted = withoutAccents(text.trimmed());
    if (!wanted.isEmpty() && m_document.hasRoads()) {
        if (!m_roads)
            indexRoads();
        for (int index = 0; const Place& place : m_document.scenario().places) {
            const QString name = QString::fromStdString(place.name);
            if (const QString folded = withoutAccents(name); folded.contains(wanted))
                m_hits.push_back({QStringLiteral("%1 (%2)").arg(name, Wording::people(place.people)), folded, index});
            ++index;
        }
        std::ranges::copy_if(*m_roads, std::back_inserter(m_hits),
                             [&](const Entry& road) { return road.folded.contains(wanted); });
        std::ranges::stable_sort(
            m_hits, {}, [&](const Entry& hit) { return std::pair(!hit.folded.startsWith(wanted), hit.folded.size()); });
        // A road of that very number comes first, unless the site is asked for as "#17".
        if (const int site = indexOfId(m_document.scenario().sites, QString(wanted).remove(u'#').toInt()); site != none)
            m_hits.insert(std::ranges::find_if(m_hits, [&](const Entry& hit) { return hit.folded != wanted; }),
                          {.label = m_document.siteNames().of(site), .site = site});
        m_hits.resize(std::min<std::size_t>(m_hits.size(), 20));
    }
    QStringList labels;
    for (const Entry& hit : m_hits)
        labels << hit.label;
    m_suggestions->setStringList(labels);
}

bool SearchBox::goToKilometre()
{
    if (!m_document.hasRoads())
        return false;
    const RoadNetwork& network = m_document.network();
    const Kilometres& kilometres = network.kilometres();
    const std::optional<RoadKilometre> wanted = kilometres.parse(text().toStdString());
    if (!wanted)
        return false;
    std::vector<LinkStretch> stretches;
    Box area;
    for (const MeasuredStretch& found : kilometres.find(*wanted)) {
        stretches.push_back(found.from == found.to ? stretchAround(network, found.link, found.from)
                                                   : LinkStretch{found.link, found.from, found.to});
        area.include(boundsOf(lineOf(network, stretches.back())));
    }
    if (stretches.empty()) {
        emit m_document.message(Severity::Information, whyNotFound(*wanted));
        return true;
    }
    emit stretchesFound(stretches);
    emit m_document.showOnMap(area);
    emit finished(true);
    return true;
}

bool SearchBox::goToPosition()
{
    if (!m_document.hasRoads())
        return false;
    const std::vector<Point> points = positionsIn(text(), *m_document.scenarioFile().roads.projection);
    for (const Point point : points) {
        if (m_document.network().bounds().grown(limits::baseToRoadMetres).contains(point)) {
            emit m_document.showOnMap(boundsOf({&point, 1}));
            emit finished(true);
            return true;
        }
    }
    if (!points.empty())
        emit m_document.message(Severity::Information, tr("The position “%1” lies outside these roads.").arg(text()));
    return !points.empty();
}

void SearchBox::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        emit finished(false);
    else
        QLineEdit::keyPressEvent(event);
}

QString SearchBox::whyNotFound(const RoadKilometre& wanted) const
{
    const Kilometres& kilometres = m_document.network().kilometres();
    if (kilometres.isEmpty())
        return tr("These roads have no kilometres. If their file has them, choose the fields in the road settings.");
    QStringList extents;
    for (const std::string& road : kilometres.roadsCalled(wanted.road)) {
        const RoadKilometre extent = kilometres.extentOf(road);
        const double unit = kilometres.inMiles() ? kmPerMile : 1;
        extents << (kilometres.inMiles() ? tr("%1 from mile %2 to %3") : tr("%1 from km %2 to %3"))
                       .arg(QString::fromStdString(road), Wording::number(extent.km / unit, 1),
                            Wording::number(extent.toKm.value_or(extent.km) / unit, 1));
    }
    return extents.isEmpty() ? tr("No road with kilometres is called “%1”.").arg(QString::fromStdString(wanted.road))
                             : tr("“%1” is not one known position. The roads have: %2.")
                                   .arg(text(), extents.join(QStringLiteral("; ")));
}

void SearchBox::go(int hit)
{
    if (hit >= std::ssize(m_hits)) {
        if (!text().isEmpty() && !goToPosition() && !goToKilometre())
            emit m_document.message(Severity::Information, tr("No place or road is called “%1”.").arg(text()));
        return;
    }
    const Entry entry = m_hits[hit];
    Box area;
    if (entry.place != none) {
        m_document.selectPlace(entry.place);
        area.include(m_document.scenario().places[entry.place].at);
    }
    if (entry.site != none) {
        m_document.selectSites({entry.site});
        area.include(middleOf(m_document.network(), m_document.scenario().sites[entry.site].stretch()));
    }
    for (const LinkId link : entry.links)
        area.include(boundsOf(m_document.network().line(link)));
    emit roadFound(entry.links);
    emit m_document.showOnMap(area);
    emit finished(entry.place != none);
}

} // namespace roadmend
