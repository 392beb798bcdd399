#include "ui/dialogs/response/UpdateDialog.h"

#include "ui/panels/common/Controls.h"
#include "ui/panels/common/EventTimeEdit.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace roadmend {

UpdateDialog::UpdateDialog(Document& document, std::optional<Millis> corrected, QWidget* parent)
    : QDialog(parent),
      m_document(document),
      m_corrected(corrected),
      m_time(corrected ? *corrected : likelyTime(document, 4 * oneHour)),
      m_checklist(document.response(), m_time, corrected.has_value()),
      m_notice(noticeLabel())
{
    setWindowTitle(corrected ? tr("Correct an update") : tr("Update"));
    RecordTable* sites = makeTable("siteChecklist", tr("Sites"), m_checklist.siteCount(), m_checklist.siteColumns());
    RecordTable* crews = makeTable("crewChecklist", tr("Crews"), m_checklist.crewCount(), m_checklist.crewColumns());
    sites->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    sites->horizontalHeader()->setDefaultSectionSize(15 * fontMetrics().averageCharWidth() + 10);
    sites->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    crews->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    crews->horizontalHeader()->setStretchLastSection(false);
    crews->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Stretch);
    crews->horizontalHeader()->setSectionResizeMode(2, QHeaderView::ResizeToContents);
    crews->setFixedHeight(crews->heightForRows(std::clamp(m_checklist.crewCount(), 2, 6)));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Update and &plan"), QDialogButtonBox::AcceptRole)
        ->setObjectName(QStringLiteral("updateAndPlan"));
    QPushButton* edit = buttons->addButton(tr("Update, then &add damage or crews"), QDialogButtonBox::AcceptRole);
    edit->setObjectName(QStringLiteral("updateAndEdit"));
    // Enter ends the editing of a cell or the time, and must not end the update with it.
    for (QPushButton* button : buttons->findChildren<QPushButton*>())
        button->setAutoDefault(false);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeTimeRow(m_time));
    layout->addWidget(noteLabel(
        document.state().orders()
            ? tr("The list assumes that the crews have followed their papers. Click a cell to report what differs.")
            : tr("No orders were issued, so the list assumes that no crew has moved. Click a cell to report what "
                 "differs.")));
    if (QWidget* unissued = makeUnissuedChoice())
        layout->addWidget(unissued);
    layout->addWidget(sites, 1);
    layout->addWidget(crews);
    layout->addWidget(m_notice);
    layout->addWidget(buttons);
    resize(135 * fontMetrics().averageCharWidth(), 36 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::clicked, this,
            [this, edit](const QAbstractButton* button) { m_wantsToEdit = button == edit; });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_checklist, &Checklist::refused, this, [this](const QString& reason) { showText(m_notice, reason); });
    connect(&m_checklist, &Checklist::changed, this,
            [this] { showText(m_notice, m_checklist.corrections().mid(0, 4).join('\n')); });
}

RecordTable* UpdateDialog::makeTable(const char* name, const QString& title, int rows, std::vector<Column> columns)
{
    auto* table = new RecordTable(title, {});
    table->setObjectName(QLatin1String(name));
    table->setFrameShape(QFrame::StyledPanel);
    table->setRecords([rows] { return rows; }, std::move(columns));
    connect(table, &QTableView::clicked, table, [table](const QModelIndex& cell) {
        if (cell.flags().testFlag(Qt::ItemIsEditable) && !table->indexWidget(cell))
            table->edit(cell);
    });
    connect(&m_checklist, &Checklist::changed, table, &RecordTable::refresh);
    return table;
}

QLayout* UpdateDialog::makeTimeRow(Millis time)
{
    const Scenario& scenario = m_document.scenario();
    Millis earliest = m_corrected ? 0 : scenario.past.elapsed;
    Millis latest = scenario.past.elapsed + 365 * oneDay;
    for (const Millis other : m_corrected ? m_document.log().updates() : std::vector<Millis>()) {
        if (other < time)
            earliest = std::min(time, other + oneMinute);
        else if (other > time)
            latest = std::min(latest, std::max(time, other - oneMinute));
    }
    auto* edit = new EventTimeEdit(scenario, time, earliest, latest);
    edit->setObjectName(QStringLiteral("updateTime"));
    connect(edit, &EventTimeEdit::timeChanged, &m_checklist, &Checklist::setTime);
    auto* label = new QLabel(scenario.clock.hasStart() ? tr("&Time of the reports:") : tr("&Time since the start:"));
    label->setBuddy(edit);
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(edit);
    row->addStretch();
    return row;
}

QWidget* UpdateDialog::makeUnissuedChoice()
{
    if (m_corrected || !m_document.hasOwnCurrentPlan() ||
        crewsNeedingPapers(m_document.state().orders().get(), *m_document.plan(), never).empty())
        return nullptr;
    auto* box =
        new QCheckBox(tr("The crews were told the &whole plan on show, by radio or otherwise, and have followed that"));
    box->setObjectName(QStringLiteral("followedUnissued"));
    connect(box, &QCheckBox::toggled, this,
            [this, plan = m_document.plan()](bool told) { m_checklist.setUnissuedPlan(told ? plan : nullptr); });
    return box;
}

void UpdateDialog::done(int choice)
{
    if (choice == Accepted) {
        // What is still being typed must count.
        if (QWidget* editor = focusWidget())
            editor->clearFocus();
        if (const std::optional<QString> failure = doDeed(m_document, this, windowTitle(), m_checklist.deed()))
            return showText(m_notice, *failure);
    }
    QDialog::done(choice);
}

} // namespace roadmend
