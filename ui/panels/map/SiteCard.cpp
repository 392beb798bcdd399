#include "ui/panels/map/SiteCard.h"

#include "ui/cartography/Reasons.h"
#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"
#include "ui/panels/steps/DamageForm.h"

#include <QFormLayout>
#include <QPushButton>

namespace roadmend {

SiteCard::SiteCard(MapCanvas& canvas, const MapItem& item)
    : MapCard(canvas, item.at), m_link(document().scenario().sites[item.index].link)
{
    auto* fields = new DamageForm(document(), nullptr);
    form().addRow(fields);
    setFocusProxy(fields);
    addReportButton();
    m_wholeLink = addButton(tr("Whole link"), "wholeLink", [this] { Edits(document()).closeWholeLinks(); });
    m_wholeLink->setToolTip(tr("Close the road from junction to junction."));
    addButton(tr("Remove"), "removeItem", [this] { Edits(document()).deleteSelection(); });
}

bool SiteCard::refresh()
{
    const std::vector<int>& selected = document().selectedSites();
    if (selected.size() != 1 || document().selectedZone() ||
        document().scenario().sites[selected.front()].link != m_link)
        return false;
    const Site& site = document().scenario().sites[selected.front()];
    const auto known = document().state().sites().find(site.id);
    describe(document().siteNames().of(selected.front()),
             {tr("%1 of road are closed.").arg(Wording::length(metresOf(document().network(), site.stretch()))),
              known == document().state().sites().end() ? QString() : ResponseWording::progress(known->second),
              document().planIsCurrent() ? Reasons(*document().plan()).site(selected.front()) : QString()});
    m_wholeLink->setVisible(!site.stretch().isWholeLink());
    return true;
}

} // namespace roadmend
