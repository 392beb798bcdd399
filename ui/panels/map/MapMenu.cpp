#include "ui/panels/map/MapMenu.h"

#include "core/scenario/SiteEdits.h"
#include "ui/canvas/Picker.h"
#include "ui/document/Edits.h"
#include "ui/printing/Position.h"

#include <QClipboard>
#include <QGuiApplication>

namespace roadmend {

void MapMenu::serve(MapCanvas& canvas)
{
    connect(&canvas, &MapCanvas::menuRequested, &canvas, [&canvas](QPointF at) {
        emit canvas.cardRequested({}, false);
        (new MapMenu(canvas, at))->popup(canvas.mapToGlobal(at.toPoint()));
    });
}

MapMenu::MapMenu(MapCanvas& canvas, QPointF at) : QMenu(&canvas), m_canvas(canvas), m_document(canvas.document())
{
    setAttribute(Qt::WA_DeleteOnClose);
    // Its entries hold indices into the scenario as it is now.
    connect(&m_document, &Document::scenarioChanged, this, &QWidget::close);
    const MapItem item = Picker(canvas).item(at);
    addForItem(item);
    addSeparator();
    addForGround(at, item);
    addSeparator();
    const QString position = positionText(*m_document.scenarioFile().roads.projection, canvas.view().toMap(at));
    addAction(tr("Copy the position: %1").arg(position), this,
              [position] { QGuiApplication::clipboard()->setText(position); });
    addAction(tr("Fit all roads"), &canvas, &MapCanvas::fitAll);
}

void MapMenu::addEdit(const QString& text, const std::function<void()>& act)
{
    addAction(text, this, act)->setEnabled(m_document.isEditable());
}

void MapMenu::addForItem(const MapItem& item)
{
    const auto addCard = [&](const QString& text) {
        addAction(text, this, [this, item] { m_canvas.choose(item, true); });
    };
    switch (item.kind) {
    case MapItem::Kind::Site:
        addCard(tr("Change this site…"));
        if (!m_document.scenario().sites[item.index].stretch().isWholeLink())
            addEdit(tr("Close the whole link"), [this, item] {
                m_document.selectSites({item.index});
                Edits(m_document).closeWholeLinks();
            });
        return addEdit(tr("Remove this site"), [this, item] { Edits(m_document).reopen({item.index}); });
    case MapItem::Kind::Place:
        addCard(tr("Change this place…"));
        if (Place first = m_document.scenario().places[item.index]; priorityOf(first) != Priority::First) {
            givePriority(first, Priority::First);
            addEdit(tr("Reconnect it first"), [this, item, first] { Edits(m_document).setPlace(item.index, first); });
        }
        return addEdit(tr("Remove this place"), [this, item] { Edits(m_document).removePlaces({item.index}); });
    case MapItem::Kind::Base:
        addCard(tr("Change this base…"));
        return addEdit(tr("Remove this base and its crews"),
                       [this, crews = Picker(m_canvas).crewsBasedAt(m_canvas.view().toDots(item.at))] {
                           Edits(m_document).removeCrews(crews);
                       });
    case MapItem::Kind::Route: return addCard(tr("Show this route alone"));
    case MapItem::Kind::Part: return addCard(tr("Set this part's population…"));
    default: return;
    }
}

void MapMenu::addForGround(QPointF at, const MapItem& item)
{
    const Picker picker(m_canvas);
    const Point point = m_canvas.view().toMap(at);
    if (const int zone = picker.zone(at); zone != none)
        addEdit(tr("Delete this zone and its sites"), [this, zone] { Edits(m_document).deleteZone(zone); });
    const LinkId link = picker.link(at);
    if (link != none && picker.siteBeforeRoad(at) == none) {
        addEdit(tr("Block the road here"), [this, link, point] {
            const RoadNetwork& network = m_document.network();
            Edits(m_document).closeStretches({stretchAround(network, link, nearestShare(network, link, point))});
            if (m_document.selectedSites().size() == 1)
                m_canvas.choose({MapItem::Kind::Site, m_document.selectedSites().front(), point});
        });
    }
    if (item.kind != MapItem::Kind::Base) {
        addEdit(tr("Add a base here"), [this, point] {
            if (const int crew = Edits(m_document).addBase(point); crew != none)
                m_canvas.choose({MapItem::Kind::Base, crew, m_document.partition()->basePoint(crew)}, true);
        });
    }
    if (item.kind != MapItem::Kind::Place)
        addEdit(tr("Add a place here…"),
                [this, point] { m_canvas.choose({MapItem::Kind::NewPlace, none, point}, true); });
    if (link != none)
        addEdit(tr("Add a gateway to the outside here"), [this, point] { Edits(m_document).addGateway(point); });
}

} // namespace roadmend
