#include "ui/dialogs/response/UpdateDialog.h"

#include "ui/document/ResponseEdits.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/common/DurationEdit.h"

#include <QBoxLayout>
#include <QDateTimeEdit>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace roadmend {
namespace {

/// The time on this computer, if the plan is being followed now; else the moment on the map, or four hours in.
Millis likelyMoment(const Document& document, const CheckedPlan& held)
{
    const EventClock& clock = held.partition->scenario().clock;
    const Millis real = clock.hasStart() ? QDateTime::currentMSecsSinceEpoch() - clock.instant(0) : -1;
    const Millis moment = document.moment() > 0                                  ? *document.moment()
                          : real >= 0 && real < held.figures.finish + 7 * oneDay ? real
                                                                                 : 4 * oneHour;
    return moment / oneMinute * oneMinute;
}

Update updateToShow(Document& document, int index)
{
    if (index != none)
        return document.log().updates[index];
    const std::shared_ptr<const CheckedPlan> held = ResponseEdits(document).heldPlan();
    return {held->partition->scenario().past.elapsed + likelyMoment(document, *held), held};
}

bool isOvertaken(const Document& document, int index)
{
    return index != none &&
           (index + 1 < std::ssize(document.log().updates) || !canTakeBack(document.log(), document.scenario()));
}

} // namespace

UpdateDialog::UpdateDialog(Document& document, int index, QWidget* parent)
    : QDialog(parent),
      m_document(document),
      m_index(index),
      m_checklist(updateToShow(document, index), isOvertaken(document, index)),
      m_notice(plainLabel())
{
    setWindowTitle(index == none ? tr("Update") : tr("Correct an update"));
    const Update& update = m_checklist.update();
    m_notice->setObjectName(QStringLiteral("updateNotice"));
    m_notice->setStyleSheet(
        QStringLiteral("QLabel { background: #fdeec5; color: #4d3800; border-radius: 4px; padding: 6px }"));
    const int crewCount = static_cast<int>(update.before().crews.size());
    RecordTable* sites = makeTable("siteChecklist", tr("Sites"), static_cast<int>(update.before().sites.size()),
                                   m_checklist.siteColumns());
    RecordTable* crews = makeTable("crewChecklist", tr("Crews"), crewCount, m_checklist.crewColumns());
    sites->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    sites->horizontalHeader()->setDefaultSectionSize(15 * fontMetrics().averageCharWidth() + 10);
    sites->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    crews->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    crews->setFixedHeight(crews->heightForRows(std::clamp(crewCount, 2, 6)));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Update and &plan"), QDialogButtonBox::AcceptRole)
        ->setObjectName(QStringLiteral("updateAndPlan"));
    QPushButton* edit = buttons->addButton(tr("Update, then &add damage or crews"), QDialogButtonBox::AcceptRole);
    edit->setObjectName(QStringLiteral("updateAndEdit"));
    edit->setVisible(!isOvertaken(document, index));
    // Enter ends the editing of a cell or the time, and must not end the update with it.
    for (QPushButton* button : buttons->findChildren<QPushButton*>())
        button->setAutoDefault(false);

    QWidget* time = makeTimeEdit();
    auto* timeLabel =
        new QLabel(!update.before().clock.hasStart() ? tr("&Time since the start:") : tr("&Time of the reports:"));
    timeLabel->setBuddy(time);
    auto* top = new QHBoxLayout;
    top->addWidget(timeLabel);
    top->addWidget(time);
    top->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(noteLabel(
        isOvertaken(document, index)
            ? tr("Later updates rest on this one, so only the times at which sites opened can be corrected.")
        : index != none || update.held == document.log().orders.plan
            ? tr("The list is filled in from the orders that the crews hold. Click a cell to correct what differs.")
            : tr("The plan on show was not issued, but the list is filled in from it. Click a cell to correct what "
                 "differs.")));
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
    setMoment(update.moment());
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

QWidget* UpdateDialog::makeTimeEdit()
{
    const Update& update = m_checklist.update();
    const EventClock clock = update.before().clock;
    const Millis begin = update.before().past.elapsed;
    QAbstractSpinBox* edit = nullptr;
    if (clock.hasStart()) {
        // The wall clock is shown as if it were UTC, so that the widget knows no summer time of its own.
        const auto wall = [&clock](Millis time) {
            return QDateTime::fromMSecsSinceEpoch(clock.wallTime(time), Qt::UTC);
        };
        auto* when = new QDateTimeEdit;
        when->setTimeSpec(Qt::UTC);
        when->setDisplayFormat(QStringLiteral("d MMM yyyy HH:mm"));
        when->setCalendarPopup(true);
        when->setDateTimeRange(wall(0), wall(365 * oneDay));
        when->setDateTime(wall(update.moment()));
        when->setCurrentSection(QDateTimeEdit::HourSection);
        connect(when, &QDateTimeEdit::dateTimeChanged, this, [this, clock](const QDateTime& time) {
            setMoment(std::max<Millis>(0, clock.timeAt(time.toMSecsSinceEpoch())));
        });
        edit = when;
    } else {
        auto* since = new DurationEdit;
        since->setMinimum(static_cast<int>(begin / oneSecond));
        since->showTime(update.time);
        connect(since, &QSpinBox::valueChanged, this,
                [this, begin](int seconds) { setMoment(std::max<Millis>(0, seconds * oneSecond - begin)); });
        edit = since;
    }
    edit->setObjectName(QStringLiteral("updateTime"));
    edit->setKeyboardTracking(false);
    const auto isIssuedSince = [&](const OrderIssue& issue) { return issue.revision > 0 && issue.at >= update.time; };
    edit->setEnabled(m_index == none || (!isOvertaken(m_document, m_index) &&
                                         std::ranges::none_of(m_document.log().orders.issues, isIssuedSince)));
    return edit;
}

void UpdateDialog::setMoment(Millis moment)
{
    const Update& update = m_checklist.update();
    m_checklist.setTime(update.before().past.elapsed + moment,
                        m_index == none ? reportsInEdits(*update.held, moment, m_document.scenario())
                                        : std::vector<SiteReport>());
}

void UpdateDialog::done(int choice)
{
    if (choice == Accepted) {
        // What is still being typed must count.
        if (QWidget* editor = focusWidget())
            editor->clearFocus();
        if (m_index == none)
            ResponseEdits(m_document).record(m_checklist.update());
        else
            ResponseEdits(m_document).correct(m_index, m_checklist.update());
    }
    QDialog::done(choice);
}

} // namespace roadmend
