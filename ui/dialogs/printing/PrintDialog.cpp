#include "ui/dialogs/printing/PrintDialog.h"

#include "ui/cartography/Wording.h"
#include "ui/dialogs/printing/PagePreview.h"
#include "ui/document/Document.h"
#include "ui/panels/common/Controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace roadmend {
namespace {

constexpr std::array papers{QPageSize::A4, QPageSize::A3, QPageSize::Letter};
constexpr auto paperKey = "printing/paper";
constexpr auto portraitKey = "printing/portrait";

} // namespace

PrintSettings PrintDialog::usualSettings()
{
    const QSettings stored;
    const int usualPaper =
        QLocale::system().measurementSystem() == QLocale::ImperialUSSystem && QLocale::system() != QLocale::c() ? 2 : 0;
    return {.paper = papers[std::clamp<int>(stored.value(paperKey, usualPaper).toInt(), 0, papers.size() - 1)],
            .orientation = stored.value(portraitKey).toBool() ? QPageLayout::Portrait : QPageLayout::Landscape};
}

PrintDialog::PrintDialog(const Document& document, const Box& currentView, Choice usual, QWidget* parent,
                         PrintSettings start)
    : QDialog(parent),
      m_scenarioFile(document.scenarioFile()),
      m_plan(document.plan()),
      m_currentView(currentView),
      m_start(std::move(start)),
      m_issues(usual == Issue),
      m_title(new QLineEdit(QString::fromStdString(m_scenarioFile.scenario.title))),
      m_credit(new QLineEdit(QString::fromStdString(m_scenarioFile.scenario.dataCredit))),
      m_paper(choiceEdit({QStringLiteral("A4"), QStringLiteral("A3"), QStringLiteral("Letter")})),
      m_orientation(choiceEdit({tr("Landscape"), tr("Portrait")})),
      m_area(choiceEdit({tr("The whole event"), tr("The current view")})),
      m_scale(choiceEdit({tr("As large as fits")})),
      m_crews(choiceEdit({tr("All crews")})),
      m_files(choiceEdit({tr("One PDF"), tr("A PDF for each crew"), tr("A phone page for each crew")})),
      m_overview(new QCheckBox(tr("&Overview"))),
      m_crewMaps(new QCheckBox(tr("Route and site &maps for each crew"))),
      m_workOrders(new QCheckBox(tr("A &work order for each crew"))),
      m_summary(new QCheckBox(tr("S&ummary"))),
      m_preview(new PagePreview)
{
    setWindowTitle(m_issues ? tr("Issue orders") : tr("Route maps"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    for (const auto& [choice, text, name] :
         {std::tuple(SavePdf, m_issues ? tr("Issue and &save…") : tr("&Save…"), "savePdf"),
          {Print, m_issues ? tr("Issue and &print…") : tr("&Print…"), "print"},
          {Issue, tr("&Issue without papers"), "issue"}}) {
        if (choice == Issue && !m_issues)
            continue;
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::AcceptRole);
        button->setObjectName(name);

        connect(button, &QPushButton::clicked, this, [this, chosen = choice] { done(chosen); });
        connect(m_preview, &PagePreview::laidOut, button,
                [button, isUsual = choice == (m_issues ? SavePdf : usual)](int pages) {
                    button->setEnabled(pages > 0);
                    button->setDefault(isUsual);
                });
    }
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* columns = new QHBoxLayout;
    columns->addLayout(buildForm());
    columns->addSpacing(8);
    columns->addWidget(m_preview, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(columns, 1);
    layout->addWidget(buttons);
    resize(1120, 660);
    refresh();
}

QLayout* PrintDialog::buildForm()
{
    const PrintSettings usual = usualSettings();
    m_title->setObjectName(QStringLiteral("title"));
    m_title->setPlaceholderText(tr("Road repair plan"));
    m_credit->setPlaceholderText(tr("Whose roads and census"));
    m_paper->setObjectName(QStringLiteral("paper"));
    m_paper->setCurrentIndex(static_cast<int>(std::ranges::find(papers, usual.paper) - papers.begin()));
    m_orientation->setCurrentIndex(usual.orientation == QPageLayout::Portrait ? 1 : 0);
    for (const double scale : {10e3, 25e3, 50e3, 100e3, 200e3, 500e3})
        m_scale->addItem(QStringLiteral("1:") + Wording::number(scale), scale);
    listCrews();

    auto* form = new QFormLayout;
    form->addRow(tr("&Title:"), m_title);
    form->addRow(tr("&Data credit:"), m_credit);
    form->addRow(tr("P&aper:"), m_paper);
    form->addRow(tr("O&rientation:"), m_orientation);
    form->addRow(tr("O&verview shows:"), m_area);
    form->addRow(tr("Sca&le:"), m_scale);
    form->addRow(headingLabel(tr("Pages")));
    m_workOrders->setObjectName(QStringLiteral("workOrders"));
    for (const auto& [box, ticked] : {std::pair(m_overview, m_start.overview),
                                      {m_crewMaps, m_start.crewMaps},
                                      {m_workOrders, m_start.workOrders},
                                      {m_summary, m_start.summary}}) {
        box->setChecked(ticked);
        form->addRow(box);
        connect(box, &QCheckBox::toggled, this, &PrintDialog::refresh);
    }
    form->addRow(tr("&Crews:"), m_crews);
    if (m_start.ordersUntil) {
        m_ordersUntil = new QCheckBox(tr("Only &jobs set out for before %1")
                                          .arg(Wording::clock(m_plan->partition->scenario(), *m_start.ordersUntil)));
        m_ordersUntil->setObjectName(QStringLiteral("ordersUntil"));
        m_ordersUntil->setChecked(true);
        form->addRow(m_ordersUntil);
        connect(m_ordersUntil, &QCheckBox::toggled, this, &PrintDialog::refresh);
    }
    m_files->setObjectName(QStringLiteral("files"));
    m_files->setToolTip(tr("A phone page is one HTML file with the crew's order and maps. It opens with no signal."));
    form->addRow(tr("Sav&e as:"), m_files);
    for (QComboBox* box : {m_paper, m_orientation, m_area, m_scale, m_crews, m_files}) {
        box->setMinimumWidth(170);
        connect(box, &QComboBox::currentIndexChanged, this, &PrintDialog::refresh);
    }
    for (QLineEdit* edit : {m_title, m_credit}) {
        edit->setCursorPosition(0);
        connect(edit, &QLineEdit::textEdited, this, &PrintDialog::refresh);
    }
    return form;
}

void PrintDialog::listCrews()
{
    const Scenario& scenario = m_plan->partition->scenario();
    const QList<int> chosen(m_start.crews.begin(), m_start.crews.end());
    if (m_issues)
        m_crews->clear();
    if (chosen.size() > 1)
        m_crews->addItem(tr("The %n chosen crew(s)", nullptr, static_cast<int>(chosen.size())),
                         QVariant::fromValue(chosen));
    for (int crew = 0; crew < std::ssize(m_plan->routes); ++crew)
        if ((!m_issues && !m_plan->routes[crew].empty()) || chosen.contains(crew))
            m_crews->addItem(Wording::crewName(scenario, crew), QVariant::fromValue(QList<int>{crew}));
    m_crews->setCurrentIndex(std::max(0, m_crews->findData(QVariant::fromValue(chosen))));
}

PrintSettings PrintDialog::settings() const
{
    const bool forPhones = crewFormat() == CrewFiles::Format::Html;
    const auto crews = m_crews->currentData().value<QList<int>>();
    return {.paper = papers[m_paper->currentIndex()],
            .orientation = m_orientation->currentIndex() == 1 ? QPageLayout::Portrait : QPageLayout::Landscape,
            .area = m_area->currentIndex() == 1 ? std::optional(m_currentView) : std::nullopt,
            .scale = m_scale->currentIndex() > 0 ? std::optional(m_scale->currentData().toDouble()) : std::nullopt,
            .overview = m_overview->isChecked() && !crewFormat(),
            .crewMaps = m_crewMaps->isChecked() || forPhones,
            .workOrders = m_workOrders->isChecked() || forPhones,
            .summary = m_summary->isChecked() && !crewFormat(),
            .crews = std::vector<int>(crews.begin(), crews.end()),
            // More than the crews hold is not the issued paper.
            .orderStamps = m_issues || !m_ordersUntil || m_ordersUntil->isChecked() ? m_start.orderStamps
                                                                                    : std::map<int, QString>(),
            .orderNotes = m_start.orderNotes,
            .ordersUntil = m_ordersUntil && m_ordersUntil->isChecked() ? m_start.ordersUntil : std::nullopt};
}

std::optional<CrewFiles::Format> PrintDialog::crewFormat() const
{
    if (m_files->currentIndex() == 0)
        return std::nullopt;
    return m_files->currentIndex() == 1 ? CrewFiles::Format::Pdf : CrewFiles::Format::Html;
}

ScenarioFile PrintDialog::scenarioFile() const
{
    ScenarioFile scenarioFile = m_scenarioFile;
    scenarioFile.scenario.title = m_title->text().toStdString();
    scenarioFile.scenario.dataCredit = m_credit->text().toStdString();
    return scenarioFile;
}

void PrintDialog::refresh()
{
    for (QWidget* widget : std::initializer_list<QWidget*>{m_overview, m_summary, m_area})
        widget->setEnabled(!crewFormat());
    for (QWidget* widget : std::initializer_list<QWidget*>{m_crewMaps, m_workOrders})
        widget->setEnabled(crewFormat() != CrewFiles::Format::Html);
    m_preview->showBooklet(scenarioFile(), m_plan, settings());
}

void PrintDialog::done(int choice)
{
    if (choice != Rejected) {
        QSettings stored;
        stored.setValue(paperKey, m_paper->currentIndex());
        stored.setValue(portraitKey, m_orientation->currentIndex() == 1);
    }
    QDialog::done(choice);
}

} // namespace roadmend
