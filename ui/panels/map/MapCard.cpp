#include "ui/panels/map/MapCard.h"

#include "ui/panels/common/Controls.h"
#include "ui/panels/map/CrewCards.h"
#include "ui/panels/map/PlaceCards.h"
#include "ui/panels/map/SiteCard.h"

#include <QApplication>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace roadmend {
namespace {

MapCard* cardFor(MapCanvas& canvas, const MapItem& item)
{
    switch (item.kind) {
    case MapItem::Kind::Site: return new SiteCard(canvas, item);
    case MapItem::Kind::Place: return new PlaceCard(canvas, item);
    case MapItem::Kind::Part:
    case MapItem::Kind::NewPlace: return new PeopleCard(canvas, item);
    case MapItem::Kind::Base: return new BaseCard(canvas, item);
    case MapItem::Kind::Route: return new RouteCard(canvas, item);
    default: return nullptr;
    }
}

} // namespace

void MapCard::serve(MapCanvas& canvas)
{
    connect(&canvas, &MapCanvas::cardRequested, &canvas, [&canvas](const MapItem& item, bool toEdit) {
        if (auto* shown = canvas.findChild<MapCard*>())
            shown->finish();
        if (MapCard* card = cardFor(canvas, item))
            card->open(toEdit);
    });
}

MapCard::MapCard(MapCanvas& canvas, Point anchor)
    : FloatingFrame(&canvas),
      m_canvas(canvas),
      m_anchor(anchor),
      m_title(headingLabel({})),
      m_facts(plainLabel()),
      m_form(new QFormLayout),
      m_buttons(new QHBoxLayout)
{
    QToolButton* close = iconButton("close", tr("Close the card"));
    close->setFocusPolicy(Qt::NoFocus);
    connect(close, &QToolButton::clicked, this, &MapCard::finish);
    m_facts->setObjectName(QStringLiteral("cardFacts"));
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_title, 1);
    heading->addWidget(close, 0, Qt::AlignTop);
    m_form->setVerticalSpacing(4);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->setContentsMargins(12, 6, 10, 10);
    layout->addLayout(heading);
    layout->addWidget(m_facts);
    layout->addLayout(m_form);
    layout->addLayout(m_buttons);
}

void MapCard::addReportButton(const std::function<int()>& crew)
{
    if (document().log().isEmpty() || !document().isEditable())
        return;
    addButton(tr("Report…"), "report", [this, crew] {
        Document& own = document();
        const int siteId = crew ? none : own.scenario().sites[own.selectedSites().front()].id;
        const int crewId = crew ? own.scenario().crews[crew()].id : none;
        finish();
        emit own.reportWanted(siteId, crewId);
    });
}

void MapCard::open(bool toEdit)
{
    if (!refresh())
        return leave();
    for (const auto changed : {&Document::planChanged, &Document::selectionChanged, &Document::focusCrewChanged})
        connect(&document(), changed, this, &MapCard::follow);
    for (const auto replaced : {&Document::opened, &Document::roadsChanged})
        connect(&document(), replaced, this, &MapCard::leave);
    connect(&m_canvas, &MapCanvas::toolChanged, this, &MapCard::finish);
    connect(&m_canvas, &MapCanvas::viewChanged, this, [this] {
        if (m_canvas.view().visible().contains(m_anchor))
            place();
        else
            finish();
    });
    show();
    place();
    // Tab leads from the map into the card.
    QWidget* previous = &m_canvas;
    for (QWidget* field : findChildren<QWidget*>())
        if ((field->focusPolicy() & Qt::TabFocus) != 0 && !field->focusProxy() && field->window() == window())
            setTabOrder(std::exchange(previous, field), field);
    if (toEdit)
        setFocus(Qt::TabFocusReason);
}

void MapCard::follow()
{
    if (!refresh())
        leave();
}

void MapCard::place()
{
    constexpr int gap = 22;
    constexpr int margin = 6;
    const int width = std::min(42 * fontMetrics().horizontalAdvance(u'0'), m_canvas.width());
    const int height = heightForWidth(width);
    const QPoint at = m_canvas.view().toDots(m_anchor).toPoint();
    // The zoom buttons are at the right edge.
    const bool fitsRight = at.x() + gap + width < m_canvas.width() - 50;
    setGeometry(std::max(0, fitsRight ? at.x() + gap : at.x() - gap - width),
                std::max(0, std::min(std::max(margin, at.y() - gap), m_canvas.height() - height - margin)), width,
                height);
}

void MapCard::describe(const QString& title, QStringList facts)
{
    facts.removeAll(QString());
    QStringList lines = facts.join(u'\n').split(u'\n');
    if (constexpr int mostLines = 6; lines.size() > mostLines)
        lines = lines.first(mostLines - 1) << QString(QChar(0x2026));
    m_title->setText(title);
    setAccessibleName(title);
    showText(m_facts, lines.join(u'\n'));
}

QPushButton* MapCard::addButton(const QString& text, const char* name, const std::function<void()>& act)
{
    auto* button = new QPushButton(text);
    button->setObjectName(QLatin1String(name));
    connect(button, &QPushButton::clicked, this, act);
    m_buttons->addWidget(button);
    return button;
}

void MapCard::finish()
{
    if (isAncestorOf(QApplication::focusWidget()))
        m_canvas.setFocus();
    leave();
}

void MapCard::leave()
{
    if (!parent())
        return;
    document().disconnect(this);
    m_canvas.disconnect(this);
    for (QWidget* field : findChildren<QWidget*>())
        field->blockSignals(true);
    if (isAncestorOf(QApplication::focusWidget()))
        m_canvas.setFocus();
    // One of its own fields may be at work, so it can only be deleted later.
    setParent(nullptr);
    deleteLater();
}

bool MapCard::event(QEvent* event)
{
    if (event->type() == QEvent::LayoutRequest && parent())
        place();
    return FloatingFrame::event(event);
}

void MapCard::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        return leave();
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        return;
    if (parent())
        confirm();
    finish();
}

} // namespace roadmend
