#include "ui/dialogs/analysis/AnalysisDialog.h"

#include "core/exporting/OutputCheck.h"
#include "ui/cartography/Wording.h"
#include "ui/dialogs/analysis/PointChart.h"
#include "ui/panels/common/Controls.h"

#include <QAbstractSpinBox>
#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace roadmend {

AnalysisDialog::AnalysisDialog(const QString& title, const QString& explanation, Document& document, PlanRunner& runner,
                               QWidget* parent)
    : QDialog(parent),
      m_document(document),
      m_runner(runner),
      m_settings(new QHBoxLayout),
      m_answer(new QVBoxLayout),
      m_buttons(new QHBoxLayout),
      m_status(plainLabel()),
      m_table(new RecordTable(title, tr("The answer appears here.")))
{
    setWindowTitle(title);
    auto* go = new QPushButton(tr("&Work it out"));
    go->setObjectName(QStringLiteral("workItOut"));
    go->setDefault(true);
    auto* progress = new QProgressBar;
    progress->setAccessibleName(tr("Progress"));
    progress->hide();
    auto* close = new QPushButton(tr("Close"));
    m_settings->addStretch();
    m_settings->addWidget(go);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_answer->addWidget(m_table, 2);
    m_buttons->addStretch();
    m_buttons->addWidget(close);
    connect(addButton(tr("&Save the table…")), &QPushButton::clicked, this, &AnalysisDialog::saveTable);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(noteLabel(explanation));
    layout->addLayout(m_settings);
    layout->addWidget(progress);
    layout->addWidget(m_status);
    layout->addLayout(m_answer, 1);
    layout->addLayout(m_buttons);
    say({});
    resize(560, 620);

    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(go, &QPushButton::clicked, this, [this] {
        m_document.stopViewing();
        isWorking() ? m_job.abandon() : start();
    });
    connect(&m_job, &Job::progressed, progress, [progress](double share) { progress->setValue(qRound(100 * share)); });
    connect(&m_job, &Job::runningChanged, progress, [go, progress](bool running) {
        go->setText(running ? tr("&Cancel") : tr("&Work it out"));
        progress->setValue(0);
        progress->setVisible(running);
    });
    connect(m_table, &RecordTable::recordsSelected, this, [this](const std::vector<int>& records) {
        if (!records.empty())
            selectRecord(records.front());
    });
    const auto followDocument = [this] {
        if ((m_answered || isWorking()) && m_partition != m_document.partition()) {
            withdraw();
            say(tr("The scenario has changed. Work it out again."));
        }
    };
    for (const auto changed : {&Document::opened, &Document::roadsChanged, &Document::scenarioChanged})
        connect(&document, changed, this, followDocument);
}

void AnalysisDialog::ask()
{
    m_document.stopViewing();
    // Over the side panels, so that the map stays in sight.
    if (!isVisible() && !testAttribute(Qt::WA_Moved))
        move(parentWidget()->geometry().topRight() + QPoint(-width() - 12, 60));
    show();
    raise();
    if (auto* first = qobject_cast<QAbstractSpinBox*>(focusProxy())) {
        first->setFocus();
        first->selectAll();
    }
    if (!m_answered && !isWorking() && startsAtOnce())
        start();
}

void AnalysisDialog::addSetting(const QString& label, QWidget* editor)
{
    auto* caption = new QLabel(label);
    caption->setBuddy(editor);
    for (QWidget* widget : std::initializer_list<QWidget*>{caption, editor})
        m_settings->insertWidget(m_settings->count() - 2, widget);
}

PointChart& AnalysisDialog::addChart()
{
    m_chart = new PointChart;
    m_answer->insertWidget(0, m_chart, 3);
    connect(m_chart, &PointChart::pointClicked, this, &AnalysisDialog::selectRecord);
    return *m_chart;
}

void AnalysisDialog::addVerdict(QWidget* verdict)
{
    auto* column = static_cast<QBoxLayout*>(layout());
    column->insertWidget(column->indexOf(m_status), verdict);
}

QPushButton* AnalysisDialog::addButton(const QString& text)
{
    auto* button = new QPushButton(text);
    button->setEnabled(false);
    m_buttons->insertWidget(0, button);
    m_needingAnswer.append(button);
    return button;
}

void AnalysisDialog::say(const QString& text)
{
    showText(m_status, text);
}

void AnalysisDialog::selectRecord(int record)
{
    m_table->selectRecords({record});
    if (m_chart)
        m_chart->markPoint(record);
    showRecord(record);
}

void AnalysisDialog::withdraw()
{
    m_job.abandon();
    forgetAnswer();
    if (m_chart)
        m_chart->plot({}, {});
    say({});
    setAnswered(false);
}

void AnalysisDialog::setAnswered(bool answered)
{
    m_answered = answered;
    m_table->refresh();
    for (QPushButton* button : m_needingAnswer)
        button->setEnabled(answered);
}

void AnalysisDialog::explain(const std::exception_ptr& error)
{
    try {
        std::rethrow_exception(error);
    } catch (const Unplannable& refusal) {
        say(Wording::unplannable(refusal, *m_partition));
    } catch (...) {
        say(Job::describe(error));
    }
}

void AnalysisDialog::saveTable()
{
    const Report answer = report();
    QFileDialog dialog(this, tr("Save the table"), QFileInfo(m_document.path()).path());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilter(tr("Tables (*.csv *.json)"));
    dialog.setDefaultSuffix(QStringLiteral("csv"));
    dialog.selectFile(QLatin1String(answer.name) + QStringLiteral(".csv"));
    if (dialog.exec() != QDialog::Accepted)
        return;
    try {
        OutputCheck(m_document.scenarioFile(), m_document.path()).claim(dialog.selectedFiles().front());
        saveReport(answer, dialog.selectedFiles().front());
        say(tr("Saved as %1.").arg(QDir::toNativeSeparators(dialog.selectedFiles().front())));
    } catch (...) {
        explain(std::current_exception());
    }
}

void AnalysisDialog::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous())
        m_job.abandon();
}

} // namespace roadmend
