#include "ui/dialogs/analysis/WeakLinksDialog.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/Wording.h"
#include "ui/dialogs/analysis/PointChart.h"

#include <QSpinBox>

namespace roadmend {

WeakLinksDialog::WeakLinksDialog(MapCanvas& canvas, Document& document, PlanRunner& runner, QWidget* parent)
    : AnalysisDialog(
          tr("Weak links"),
          tr("The links whose loss alone would split the undamaged network, by the people on the smaller side. "
             "Click one to go to it."),
          document, runner, parent),
      m_canvas(canvas),
      m_lit(new QSpinBox),
      m_plot(addChart())
{
    m_lit->setRange(1, 400);
    m_lit->setValue(25);
    addSetting(tr("&Light the worst:"), m_lit);
    connect(m_lit, &QSpinBox::valueChanged, this, &WeakLinksDialog::lightLinks);
    using enum Column::Kind;
    table().setRecords([this] { return static_cast<int>(m_links.size()); },
                       {{tr("Rank"), Number, [](int record) { return record + 1.0; }},
                        {tr("Road"), Text,
                         [this](int record) { return Wording::roadName(partition().network(), m_links[record].link); }},
                        {tr("People cut off"), Number, [this](int record) { return m_links[record].people; }},
                        {tr("Largest place"), Text,
                         [this](int record) {
                             const int place = m_links[record].mainPlace;
                             return place == none ? QString()
                                                  : QString::fromStdString(partition().scenario().places[place].name);
                         }},
                        {.title = tr("Roads cut off"),
                         .kind = Number,
                         .value = [this](int record) { return m_links[record].lengthMetres; },
                         .text = [this](int record) { return Wording::length(m_links[record].lengthMetres); }}});
}

void WeakLinksDialog::start()
{
    run([](const auto& partition, const Task&) { return findWeakLinks(*partition); },
        [this](std::vector<WeakLink> links) {
            m_links = std::move(links);
            say(m_links.empty()
                    ? tr("No single link splits the network.")
                    : tr("%Ln link(s) would each split the network.", nullptr, static_cast<int>(m_links.size())));
            lightLinks();
        });
}

void WeakLinksDialog::lightLinks()
{
    std::vector<LinkId> lit;
    PointChart::Curve curve{tr("People cut off")};
    for (int rank = 0; rank < std::min<int>(m_lit->value(), static_cast<int>(m_links.size())); ++rank) {
        lit.push_back(m_links[rank].link);
        curve.points.append({rank + 1.0, m_links[rank].people});
    }
    m_plot.plot(tr("Rank"), {curve}, PointChart::Across::Counts);
    if (isVisible())
        m_canvas.setFoundLinks(lit);
}

void WeakLinksDialog::forgetAnswer()
{
    m_links.clear();
    lightLinks();
}

Report WeakLinksDialog::report() const
{
    return weakLinkReport(partition(), m_links);
}

void WeakLinksDialog::showRecord(int record)
{
    m_canvas.setFoundLinks({m_links[record].link});
    emit document().showOnMap(boundsOf(partition().network().line(m_links[record].link)));
}

void WeakLinksDialog::showEvent(QShowEvent* event)
{
    AnalysisDialog::showEvent(event);
    lightLinks();
}

void WeakLinksDialog::hideEvent(QHideEvent* event)
{
    AnalysisDialog::hideEvent(event);
    m_canvas.setFoundLinks({});
}

} // namespace roadmend
