#include "ui/dialogs/response/ConfidenceDialog.h"

#include "ui/cartography/PartNames.h"
#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/plan/PlanCharts.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>

namespace roadmend {

ConfidenceDialog::ConfidenceDialog(Document& document, QWidget* parent)
    : QDialog(parent),
      m_document(document),
      m_verdict(headingLabel({})),
      m_inspections(plainLabel()),
      m_table(new RecordTable(tr("Likely times"), tr("Working out how sure the plan is…")))
{
    setWindowTitle(tr("How sure?"));
    std::vector<Column> columns{{.title = tr("Place"), .value = [this](int row) { return m_rows[row].name; }},
                                {.title = tr("People"), .kind = Column::Kind::Number, .value = [this](int row) {
                                     return m_rows[row].people ? QVariant(*m_rows[row].people) : QVariant();
                                 }}};
    for (int index = 0; const QString& title : {tr("Planned"), tr("Likely"), tr("4 in 5 by")}) {
        columns.push_back(
            {.title = title,
             .kind = Column::Kind::Duration,
             .value = [this, index](int row) { return static_cast<double>(m_rows[row].times[index]); },
             .text = [this,
                      index](int row) { return Wording::clock(m_document.scenario(), m_rows[row].times[index]); }});
        ++index;
    }
    m_table->setRecords([this] { return static_cast<int>(m_rows.size()); }, std::move(columns));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_verdict);
    layout->addWidget(new RecoveryView(document, RecoveryView::Plans::Shown), 2);
    layout->addWidget(m_table, 3);
    layout->addWidget(m_inspections);
    layout->addWidget(
        noteLabel(tr("The routes are replayed many times, with each site's time drawn from the range of its "
                     "kind. Nobody plans again meanwhile, so updates can do better.")));
    layout->addWidget(buttons);
    resize(110 * fontMetrics().averageCharWidth(), 38 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (const auto changed : {&Document::confidenceChanged, &Document::planChanged})
        connect(&document, changed, this, &ConfidenceDialog::refresh);
    refresh();
}

void ConfidenceDialog::refresh()
{
    const std::shared_ptr<const Confidence> confidence = m_document.planIsCurrent() ? m_document.confidence() : nullptr;
    m_rows.clear();
    if (confidence) {
        const Partition& partition = *m_document.partition();
        const PlanFigures& figures = m_document.plan()->figures;
        const PartNames names(partition);
        const auto add = [&](PartId part, const QString& name, double people) {
            if (figures.reconnections[part].happens())
                m_rows.push_back({name.isEmpty() ? names.of(part) : name,
                                  people,
                                  {figures.reconnections[part].at, confidence->parts[part].likely,
                                   confidence->parts[part].fourInFive}});
        };
        for (int index = 0; const Place& place : partition.scenario().places)
            add(partition.partOfPlace(index++), QString::fromStdString(place.name), place.people);
        for (PartId part = 0; part < partition.reachablePartCount(); ++part)
            if (partition.parts()[part].mainPlace == none && partition.parts()[part].required)
                add(part, {}, 0);
        std::ranges::stable_sort(m_rows, {}, &Row::times);
        m_rows.push_back({tr("The crews finish"),
                          std::nullopt,
                          {figures.finish, confidence->finish.likely, confidence->finish.fourInFive}});
    }
    showText(m_verdict, confidence ? ResponseWording::confidence(m_document.scenario(), *confidence) : QString());
    showText(m_inspections,
             confidence ? ResponseWording::inspections(*confidence, m_document.siteNames(), 5) : QString());
    m_table->refresh();
}

} // namespace roadmend
