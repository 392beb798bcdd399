#include "ui/dialogs/analysis/ReplanDialog.h"

#include "core/analysis/Replanning.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Document.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/common/DurationEdit.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace roadmend {

ReplanDialog::ReplanDialog(Document& document, QWidget* parent)
    : QDialog(parent),
      m_document(document),
      m_plan(document.plan()),
      m_momentBefore(document.moment()),
      m_time(new DurationEdit),
      m_slider(new QSlider(Qt::Horizontal)),
      m_state(plainLabel())
{
    setWindowTitle(tr("Replan from a moment"));
    const auto wholeSeconds = [](Millis time) {
        return static_cast<int>(std::min<Millis>((time + oneSecond - 1) / oneSecond, std::numeric_limits<int>::max()));
    };
    const int end = wholeSeconds(m_plan->figures.finish);
    m_time->setRange(0, end);
    m_slider->setRange(0, end);
    m_slider->setSingleStep(5 * 60);
    m_slider->setPageStep(60 * 60);
    m_slider->setAccessibleName(tr("Moment"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Go on from here"), QDialogButtonBox::AcceptRole)->setObjectName(QStringLiteral("goOn"));

    auto* form = new QFormLayout(this);
    form->addRow(noteLabel(
        tr("Finished repairs become open roads, repairs under way keep their crew and remaining time, and the "
           "crews start from where they are. Then enter the new reports, and press Plan.")));
    form->addRow(tr("&Time since the start:"), m_time);
    form->addRow(m_slider);
    form->addRow(m_state);
    form->addRow(buttons);
    resize(460, sizeHint().height() + 2 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_time, &QSpinBox::valueChanged, this, &ReplanDialog::showMoment);
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int seconds) { showMoment(seconds == m_slider->maximum() ? seconds : seconds / 60 * 60); });
    showMoment(m_momentBefore ? wholeSeconds(*m_momentBefore) : end / 120 * 60);
}

void ReplanDialog::showMoment(int seconds)
{
    showValue(m_time, seconds);
    showValue(m_slider, seconds);
    m_document.setMoment(seconds * oneSecond);
    const Scenario& before = m_plan->partition->scenario();
    const Scenario now = scenarioAt(*m_plan, seconds * oneSecond);
    m_state->setText(tr("At %1, repairs finished: %2; under way: %3.")
                         .arg(Wording::clock(before, seconds * oneSecond))
                         .arg(before.sites.size() - now.sites.size())
                         .arg(std::ranges::count(now.sites, true, &Site::underWay)));
}

void ReplanDialog::done(int choice)
{
    m_time->interpretText();
    const Millis moment = m_time->value() * oneSecond;
    m_document.setMoment(choice == Accepted ? std::nullopt : m_momentBefore);
    if (choice == Accepted) {
        m_document.apply(tr("Replan from a moment"), scenarioAt(*m_plan, moment));
        emit m_document.message(Severity::Information,
                                tr("The scenario now starts %1 later. Enter the new reports, and press Plan.")
                                    .arg(Wording::duration(moment)));
    }
    QDialog::done(choice);
}

} // namespace roadmend
