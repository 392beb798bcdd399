#include "ui/window/StatusLine.h"

#include "core/formats/geo/Projection.h"
#include "ui/canvas/Picker.h"
#include "ui/canvas/tools/MapTool.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Controls.h"

#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace roadmend {

StatusLine::StatusLine(MapCanvas& canvas, PlanRunner& runner, Jobs& jobs)
    : m_canvas(canvas),
      m_runner(runner),
      m_jobs(jobs),
      m_hint(plainLabel()),
      m_progress(new QProgressBar),
      m_cancel(new QToolButton),
      m_position(noteLabel()),
      m_scale(noteLabel()),
      m_crs(noteLabel())
{
    setSizeGripEnabled(false);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_progress->setFixedSize(130, 14);
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName(tr("Progress"));
    m_cancel->setText(tr("Cancel"));
    m_cancel->setFixedHeight(fontMetrics().height() + 4);
    addWidget(m_hint, 1);
    addPermanentWidget(m_progress);
    addPermanentWidget(m_cancel);
    for (QLabel* label : {m_hint, m_position, m_scale, m_crs}) {
        label->setWordWrap(false);
        label->setContentsMargins(6, 2, 6, 2);
        if (label != m_hint)
            addPermanentWidget(label);
    }

    connect(m_cancel, &QToolButton::clicked, &jobs, &Jobs::abandonNewest);
    connect(&jobs, &Jobs::changed, this, &StatusLine::showActivity);
    connect(&jobs, &Jobs::progressed, this, &StatusLine::showShare);
    connect(&runner, &PlanRunner::runningChanged, this, &StatusLine::showActivity);
    connect(&runner, &PlanRunner::progressed, this, [this](const Progress& progress) {
        if (!m_jobs.isRunning())
            showShare(progress.share);
    });
    connect(&canvas, &MapCanvas::toolChanged, this, &StatusLine::showActivity);
    for (const auto changed : {&Document::selectionChanged, &Document::focusCrewChanged})
        connect(&canvas.document(), changed, this, &StatusLine::showActivity);
    connect(&canvas, &MapCanvas::pointerMoved, this, &StatusLine::showPosition);
    connect(&canvas, &MapCanvas::viewChanged, this, &StatusLine::showView);
    showActivity();
}

void StatusLine::showActivity()
{
    const bool busy = m_jobs.isRunning() || m_runner.isRunning();
    if (!busy)
        showShare(0);
    m_progress->setVisible(busy);
    m_cancel->setVisible(m_jobs.isRunning());
    const bool hasTool = m_canvas.tool() && m_canvas.document().hasRoads();
    m_hint->setText(m_jobs.isRunning() ? m_jobs.title() : hasTool ? m_canvas.tool()->hint() : QString());
}

void StatusLine::showShare(std::optional<double> share)
{
    m_progress->setMaximum(share ? 100 : 0);
    m_progress->setValue(qRound(100 * share.value_or(0)));
}

void StatusLine::showPosition(Point position)
{
    const Projection& projection = *m_canvas.document().scenarioFile().roads.projection;
    const Point inLayer = projection.toLayer(position);
    const int decimals = projection.layerIsInDegrees() ? 5 : 0;
    QString text =
        QStringLiteral("%1  %2").arg(Wording::number(inLayer.x, decimals), Wording::number(inLayer.y, decimals));
    const RoadNetwork& network = m_canvas.document().network();
    if (const LinkId link =
            network.kilometres().isEmpty() ? none : Picker(m_canvas).link(m_canvas.view().toDots(position));
        link != none)
        if (const double share = nearestShare(network, link, position); network.kilometres().at(link, share))
            text.prepend(SiteNames::roadAt(network, link, share) + QStringLiteral("  ·  "));
    m_position->setText(text);
}

void StatusLine::showView()
{
    if (!m_canvas.document().hasRoads())
        return;
    constexpr double metresPerInch = 0.0254;
    const double scale = m_canvas.groundMetresPerDot() * logicalDpiX() / metresPerInch;
    const double rounding = std::pow(10, std::floor(std::log10(scale)) - 1);
    m_scale->setText(QStringLiteral("1:%1").arg(Wording::number(std::round(scale / rounding) * rounding)));
    const QString crs = m_canvas.document().scenarioFile().roads.projection->layerName();
    m_crs->setText(fontMetrics().elidedText(crs, Qt::ElideMiddle, 220));
    m_crs->setToolTip(plainToolTip(crs));
}

} // namespace roadmend
