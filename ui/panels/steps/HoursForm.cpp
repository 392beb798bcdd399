#include "ui/panels/steps/HoursForm.h"

#include "ui/cartography/HoursText.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/steps/StartEdit.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace roadmend {

HoursForm::HoursForm(Document& document)
    : m_document(document),
      m_form(new QFormLayout(this)),
      m_hours(choiceEdit(
          {HoursText::of({}), HoursText::of({6 * oneHour, 12 * oneHour}), HoursText::of({6 * oneHour, 16 * oneHour})})),
      m_start(new StartEdit(document))
{
    m_hours->setObjectName(QStringLiteral("workingHours"));
    m_hours->setEditable(true);
    m_hours->setCompleter(nullptr);
    m_hours->setInsertPolicy(QComboBox::NoInsert);
    m_hours->setToolTip(tr("Choose or type the hours. A crew can have its own in the Crews table."));
    m_start->setObjectName(QStringLiteral("workStart"));
    m_form->setContentsMargins({});
    m_form->setVerticalSpacing(4);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_form->addRow(tr("Hours"), m_hours);
    m_form->addRow(tr("Start"), m_start);

    const auto setHours = [this] {
        if (const auto hours = HoursText::parse(m_hours->currentText()))
            Edits(m_document).setUsualHours(*hours);
        else
            emit m_document.message(Severity::Warning, refusal(m_hours->currentText()));
        refresh();
    };
    connect(m_hours, &QComboBox::activated, this, setHours);
    connect(m_hours->lineEdit(), &QLineEdit::editingFinished, this, [this, setHours] {
        if (m_hours->lineEdit()->isModified())
            setHours();
    });
    connect(&document, &Document::scenarioChanged, this, &HoursForm::refresh);
    refresh();
}

QString HoursForm::refusal(const QString& text)
{
    return HoursText::parse(text)
               ? QString()
               : tr("“%1” is not working hours. Write them on the 24-hour clock, as 06:00 to 18:00.").arg(text);
}

void HoursForm::refresh()
{
    const Scenario& scenario = m_document.scenario();
    m_hours->setEditText(HoursText::of(WorkingHours::usual(scenario)));
    m_hours->lineEdit()->setModified(false);
    m_form->setRowVisible(m_hours, !scenario.crews.empty());
    m_form->setRowVisible(m_start, scenario.clock.hasStart());
    // Each update moves the start to its own time, and the log depends on that.
    const bool isUpdated = scenario.past.elapsed > 0;
    m_start->setEnabled(!isUpdated);
    static_cast<QLabel*>(m_form->labelForField(m_start))->setText(isUpdated ? tr("Updated") : tr("Start"));
}

} // namespace roadmend
