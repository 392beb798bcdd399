#include "ui/dialogs/response/ReportDialog.h"

#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/common/DurationEdit.h"
#include "ui/panels/common/EventTimeEdit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

namespace roadmend {
namespace {

enum CrewChoice { IsOutOfService, IsAtBase, IsAtFirstSpot };

} // namespace

ReportDialog::ReportDialog(Document& document, int site, int crew, QWidget* parent, int corrected)
    : QDialog(parent),
      m_document(document),
      m_response(document.response()),
      m_site(site),
      m_corrected(corrected),
      m_spots(*document.partition()),
      m_form(new QFormLayout(this)),
      m_effect(noteLabel()),
      m_notice(noticeLabel())
{
    setWindowTitle(corrected == none ? tr("Report") : tr("Correct a report"));
    const Fact* fact = corrected == none ? nullptr : &m_response.log()[corrected];
    // Of new damage, only the time can be corrected here. The rest is edited on the map.
    const bool isDamage = fact && fact->as<Described<Site>>();
    const Millis time = fact ? fact->at : likelyTime(document, 0);
    m_time = new EventTimeEdit(document.scenario(), time, 0,
                               isDamage ? m_response.present() : m_response.present() + 365 * oneDay);
    m_time->setObjectName(QStringLiteral("reportTime"));
    if (site != none)
        m_form->addRow(headingLabel(document.siteNames().describe(m_response.state().sites().at(site).site)));
    if (site == none)
        addCrewRows(fact ? *fact->as<CrewReport>() : CrewReport{crew, true});
    else if (!isDamage)
        addSiteRows(fact ? *fact->as<SiteReport>() : SiteReport{site, SiteReport::State::Open});
    else
        m_form->addRow(tr("Closed &since"), m_time);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    for (QWidget* row : std::initializer_list<QWidget*>{m_effect, m_notice, buttons})
        m_form->addRow(row);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    setMinimumWidth(60 * fontMetrics().averageCharWidth());
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_time, &EventTimeEdit::timeChanged, this, &ReportDialog::refresh);
    if (m_state) {
        m_state->setObjectName(QStringLiteral("reportState"));
        connect(m_state, &QComboBox::currentIndexChanged, this, &ReportDialog::refresh);
    }
    refresh();
}

void ReportDialog::addSiteRows(const SiteReport& said)
{
    m_state = choiceEdit(ResponseWording::states());
    m_state->setCurrentIndex(static_cast<int>(said.state));
    m_remaining = new DurationEdit;
    m_remaining->setObjectName(QStringLiteral("reportRemaining"));
    m_remaining->showTime(std::nullopt);
    m_remaining->setSpecialValueText(tr("Not said"));
    m_remaining->setValue(said.remaining ? static_cast<int>(*said.remaining / oneSecond) : -1);
    m_remaining->setToolTip(tr("Hours of work, without nights. For water, the time until it has gone."));
    m_crew = choiceEdit(QStringList(tr("As ordered")) + ResponseWording::crewNames(m_document.scenario()));
    m_crew->setCurrentIndex(indexOfId(m_document.scenario().crews, said.crew) + 1);
    m_form->addRow(tr("&State"), m_state);
    m_form->addRow(tr("&Time"), m_time);
    m_form->addRow(tr("Time &left"), m_remaining);
    m_form->addRow(tr("&Crew at work"), m_crew);
}

void ReportDialog::addCrewRows(const CrewReport& said)
{
    m_crew = choiceEdit(ResponseWording::crewNames(m_document.scenario()));
    m_crew->setCurrentIndex(std::max(0, indexOfId(m_document.scenario().crews, said.crew)));
    m_state = choiceEdit(QStringList{tr("Out of service"), tr("At its base")} + m_spots.names);
    m_state->setCurrentIndex(said.outOfService ? IsOutOfService
                             : said.at         ? IsAtFirstSpot + m_spots.indexOf(*said.at)
                                               : IsAtBase);
    m_hasEnd = new QCheckBox(tr("&Until"));
    m_hasEnd->setChecked(said.until.has_value());
    m_end = new EventTimeEdit(m_document.scenario(), said.until.value_or(m_time->time() + oneDay), 0,
                              m_response.present() + 365 * oneDay);
    m_end->setObjectName(QStringLiteral("reportUntil"));
    m_form->addRow(tr("&Crew"), m_crew);
    m_form->addRow(tr("&State"), m_state);
    m_form->addRow(tr("&Time"), m_time);
    m_form->addRow(m_hasEnd, m_end);
    connect(m_hasEnd, &QCheckBox::toggled, this, &ReportDialog::refresh);
}

void ReportDialog::refresh()
{
    if (m_remaining) {
        const auto state = static_cast<SiteReport::State>(m_state->currentIndex());
        static_cast<QLabel*>(m_form->labelForField(m_time))
            ->setText(state == SiteReport::State::Open ? tr("O&pened at") : tr("&Time"));
        m_form->setRowVisible(m_remaining, state != SiteReport::State::Open);
        m_form->setRowVisible(m_crew, state == SiteReport::State::UnderWay);
    } else if (m_end) {
        m_form->setRowVisible(m_end, m_state->currentIndex() == IsOutOfService);
        m_end->setEnabled(m_hasEnd->isChecked());
    }
    m_effect->setText(
        m_time->time() > m_response.present()
            ? tr("This makes an update. All else is assumed to have gone as the crews' papers say until then.")
            : tr("It goes in at its own time, and all that follows is worked out again."));
}

Update ReportDialog::update() const
{
    const std::vector<Crew>& crews = m_document.scenario().crews;
    const Millis time = m_time->time();
    const int choice = m_state->currentIndex();
    if (m_site == none)
        return {time,
                {},
                {{crews[m_crew->currentIndex()].id, choice == IsOutOfService,
                  choice >= IsAtFirstSpot ? std::optional(m_spots.points[choice - IsAtFirstSpot]) : std::nullopt,
                  choice == IsOutOfService && m_hasEnd->isChecked() ? std::optional(m_end->time()) : std::nullopt}}};
    SiteReport report{m_site, static_cast<SiteReport::State>(choice)};
    if (report.state == SiteReport::State::Open)
        report.openedAt = time;
    else if (m_remaining->value() >= 0)
        report.remaining = m_remaining->value() * oneSecond;
    if (report.state == SiteReport::State::UnderWay && m_crew->currentIndex() > 0)
        report.crew = crews[m_crew->currentIndex() - 1].id;
    return {time, {report}};
}

void ReportDialog::done(int choice)
{
    if (choice != Accepted)
        return QDialog::done(choice);
    // What is still being typed must count.
    if (QWidget* editor = focusWidget())
        editor->clearFocus();
    const Update said = m_state ? update() : Update{m_time->time()};
    if (!said.crews.empty() && said.crews.front().until.value_or(never) <= said.time)
        return showText(m_notice, tr("The crew must be back after it went out of service."));
    const int replaced =
        m_corrected != none && m_response.log()[m_corrected].source != Source::Assumed ? m_corrected : none;
    const auto failure =
        doDeed(m_document, this, windowTitle(), [said, replaced, isDamage = !m_state](Response& response) {
            isDamage ? response.redate(replaced, said.time) : response.report(said, replaced);
        });
    failure ? showText(m_notice, *failure) : QDialog::done(choice);
}

} // namespace roadmend
