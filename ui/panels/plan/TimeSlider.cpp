#include "ui/panels/plan/TimeSlider.h"

#include "core/response/Recovery.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Icons.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace roadmend {
namespace {

constexpr int sliderSteps = 2000;

} // namespace

TimeSlider::TimeSlider(Document& document)
    : m_document(document),
      m_play(new QToolButton),
      m_slider(new QSlider(Qt::Horizontal)),
      m_time(new QLabel),
      m_asKnown(new QCheckBox(tr("As known then"))),
      m_whole(new QToolButton)
{
    m_play->setAutoRaise(true);
    m_slider->setAccessibleName(tr("Time shown on the map"));
    m_slider->setRange(0, sliderSteps);
    m_slider->setSingleStep(sliderSteps / 100);
    m_slider->setPageStep(sliderSteps / 10);
    m_time->setMinimumWidth(fontMetrics().averageCharWidth() * 36);
    m_asKnown->setObjectName(QStringLiteral("asKnownThen"));
    m_asKnown->setToolTip(tr("Leave out what was reported or corrected later."));
    m_whole->setText(tr("Whole plan"));
    m_whole->setAutoRaise(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 1, 4, 1);
    layout->addWidget(m_play);
    layout->addWidget(m_slider, 1);
    layout->addWidget(m_time);
    layout->addWidget(m_asKnown);
    layout->addWidget(m_whole);

    m_animation.setStartValue(0);
    m_animation.setEndValue(sliderSteps);
    m_animation.setDuration(20000);
    connect(&m_animation, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& step) { m_slider->setValue(step.toInt()); });
    connect(&m_animation, &QVariantAnimation::stateChanged, this, &TimeSlider::refresh);
    connect(m_play, &QToolButton::clicked, this, &TimeSlider::togglePlay);
    connect(m_slider, &QSlider::actionTriggered, &m_animation, &QVariantAnimation::stop);
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int step) { m_document.setMoment(begin() + (length() * step + sliderSteps - 1) / sliderSteps); });
    connect(m_asKnown, &QCheckBox::toggled, &document, &Document::setShowsAsKnown);
    connect(&document, &Document::logChanged, this, &TimeSlider::refresh);
    connect(m_whole, &QToolButton::clicked, this, [this] { m_document.setMoment(std::nullopt); });
    connect(&document, &Document::momentChanged, this, &TimeSlider::refresh);
    connect(&document, &Document::planChanged, this, &TimeSlider::refresh);
    refresh();
}

Millis TimeSlider::begin() const
{
    return m_document.history().begin;
}

Millis TimeSlider::length() const
{
    return std::max<Millis>(1, (m_document.planIsCurrent() ? m_document.plan()->figures.finish : 0) - begin());
}

void TimeSlider::togglePlay()
{
    if (m_animation.state() == QAbstractAnimation::Running)
        return m_animation.stop();
    const int from = m_slider->value() < sliderSteps ? m_slider->value() : 0;
    m_document.setMoment(m_document.moment().value_or(begin()));
    m_animation.start();
    m_animation.setCurrentTime(m_animation.duration() / sliderSteps * from);
}

void TimeSlider::refresh()
{
    const std::optional<Millis> moment = m_document.moment();
    if (!moment)
        m_animation.stop();
    const bool playing = m_animation.state() == QAbstractAnimation::Running;
    if (const QString text = playing ? tr("Pause") : tr("Play the plan"); text != m_play->text()) {
        m_play->setIcon(themedIcon(playing ? "pause" : "play"));
        m_play->setText(text);
        m_play->setToolTip(text);
    }
    setEnabled(m_document.planIsCurrent() || begin() < 0);
    // It stays while the slider moves, so that the slider keeps its length.
    m_asKnown->setVisible(begin() < 0);
    m_asKnown->setEnabled(moment && *moment < 0);
    m_whole->setEnabled(moment.has_value());
    const QSignalBlocker quiet(m_slider);
    if (!moment) {
        m_slider->setValue(0);
        m_time->setText(tr("Play or drag to follow the crews"));
        return;
    }
    if (!m_slider->isSliderDown())
        m_slider->setValue(static_cast<int>((*moment - begin()) * sliderSteps / length()));
    m_time->setText(caption(*moment));
}

QString TimeSlider::caption(Millis moment) const
{
    const QString clock = Wording::clock(m_document.scenario(), moment);
    if (const std::shared_ptr<const Partition>& past = m_document.pastPartition()) {
        const QString when =
            m_asKnown->isChecked() ? tr("%1, as known then").arg(clock) : tr("%1, as it was").arg(clock);
        return past->peopleCutOff() > 0 ? tr("%1 · %2 cut off").arg(when, Wording::people(past->peopleCutOff())) : when;
    }
    double people = 0;
    double all = 0;
    for (const RecoveryStep& step : recoveryOf(m_document.history(), *m_document.plan(), true)) {
        people += step.at <= moment ? step.reconnected : 0;
        all += step.reconnected;
    }
    return all > 0 ? tr("%1 · %2 reconnected").arg(clock, Wording::people(people)) : clock;
}

} // namespace roadmend
