#include "ui/panels/steps/SearchForm.h"

#include "ui/panels/common/Controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>

namespace roadmend {

SearchForm::SearchForm(Parameters& parameters) : m_parameters(parameters), m_form(new QFormLayout(this))
{
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_form->addRow(headingLabel(tr("Search")));
    QComboBox* method = choiceEdit({tr("Best (recommended)"), tr("The paper's ant colony")});
    method->setToolTip(tr("The paper's method is that of Vodák, Bíl and Křivánková (2018), kept for comparison."));
    m_form->addRow(tr("Method"), method);
    connect(method, &QComboBox::activated, this,
            [this](int index) { m_parameters.method = static_cast<Method>(index); });
    m_shows.emplace_back([this, method] { method->setCurrentIndex(static_cast<int>(m_parameters.method)); });
    addLimits();
    m_form->addItem(new QSpacerItem(0, 8));
    auto* research = new QCheckBox(tr("Show the ant colony's settings, for research"));
    m_form->addRow(research);
    const int firstOfColony = m_form->rowCount();
    addColony();
    const auto showColony = [this, firstOfColony](bool shown) {
        for (int row = firstOfColony; row < m_form->rowCount(); ++row)
            m_form->setRowVisible(row, shown);
    };
    connect(research, &QCheckBox::toggled, this, showColony);
    showColony(false);
    refresh();
}

template <typename Number>
void SearchForm::addNumber(const QString& label, Number Parameters::* field, QDoubleSpinBox* edit,
                           const QString& toolTip)
{
    edit->setToolTip(toolTip);
    if (edit->decimals() > 1)
        edit->setSingleStep(0.1);
    m_form->addRow(label, edit);
    // For the optional limits, zero stands for none.
    connect(edit, &QDoubleSpinBox::valueChanged, this, [this, field](double value) {
        m_parameters.*field = value > 0 ? static_cast<Number>(value) : Number();
        m_parameters.pheromoneMin = std::min(m_parameters.pheromoneMin, m_parameters.pheromoneMax);
        refresh();
    });
    m_shows.emplace_back(
        [this, field, edit] { showValue(edit, std::optional<double>(m_parameters.*field).value_or(0)); });
}

void SearchForm::addLimits()
{
    QDoubleSpinBox* seconds = numberEdit(86400, 1, tr("Automatic"));
    seconds->setSuffix(QLatin1Char(' ') + tr("s", "seconds"));
    addNumber(tr("Time limit"), &Parameters::seconds, seconds,
              tr("With no limit, the search stops on proof or when it no longer improves."));
    addNumber(tr("Iterations"), &Parameters::iterations, numberEdit(1e9, 0, tr("Automatic")));
    addNumber(tr("Seed"), &Parameters::seed, numberEdit(1e15),
              tr("The same seed and number of iterations give the same plan."));
    addNumber(tr("Threads"), &Parameters::threads, numberEdit(256, 0, tr("All cores")));
}

void SearchForm::addColony()
{
    const auto atLeast = [](double least, QDoubleSpinBox* edit) {
        edit->setMinimum(least);
        return edit;
    };
    addNumber(tr("Pheromone weight α"), &Parameters::alpha, numberEdit(20, 2));
    addNumber(tr("Heuristic weight β"), &Parameters::beta, numberEdit(20, 2));
    addNumber(tr("Colonies"), &Parameters::colonies, atLeast(1, numberEdit(10000)));
    addNumber(tr("Evaporation r"), &Parameters::evaporation, numberEdit(1, 2),
              tr("The share of pheromone that an iteration leaves."));
    addNumber(tr("Least pheromone"), &Parameters::pheromoneMin, numberEdit(1000, 3));
    addNumber(tr("Most pheromone"), &Parameters::pheromoneMax, atLeast(0.001, numberEdit(1000, 3)));
    auto* populous = new QCheckBox(tr("Ants prefer populous parts"));
    populous->setToolTip(tr("The paper's third scenario: population as a recommendation."));
    m_form->addRow(populous);
    connect(populous, &QCheckBox::clicked, this, [this](bool on) { m_parameters.preferPopulous = on; });
    m_shows.emplace_back([this, populous] { populous->setChecked(m_parameters.preferPopulous); });
}

void SearchForm::restoreDefaults()
{
    m_parameters = {};
    refresh();
}

void SearchForm::refresh()
{
    for (const auto& show : m_shows)
        show();
}

} // namespace roadmend
