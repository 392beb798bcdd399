#include "ui/dialogs/analysis/StudyDialog.h"

#include "ui/cartography/Wording.h"
#include "ui/dialogs/analysis/PointChart.h"

#include <QLineEdit>
#include <QSpinBox>

namespace roadmend {
namespace {

/// Empty when any of them is not a number from 0 to `most`.
std::vector<double> numbersIn(const QLineEdit& edit, double most)
{
    std::vector<double> numbers;
    for (const QString& word : edit.text().replace(';', ' ').replace(", ", " ").split(' ', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        numbers.push_back(word.contains('.') ? word.toDouble(&isNumber) : QLocale().toDouble(word, &isNumber));
        if (!isNumber || std::isnan(numbers.back()) || numbers.back() < 0 || numbers.back() > most)
            return {};
    }
    return numbers;
}

} // namespace

StudyDialog::StudyDialog(Document& document, PlanRunner& runner, QWidget* parent)
    : AnalysisDialog(
          tr("Study of the paper's method"),
          tr("Runs every combination of the values, which spaces separate, on all cores. Within each run the crews are "
             "ranked by time; a change is against the initial solution."),
          document, runner, parent),
      m_alphas(new QLineEdit(QStringLiteral("1 2"))),
      m_betas(new QLineEdit(QStringLiteral("1 2"))),
      m_iterations(new QLineEdit(QStringLiteral("100"))),
      m_runs(new QSpinBox),
      m_plot(addChart())
{
    m_runs->setRange(1, StudyDesign::mostRuns);
    m_runs->setValue(StudyDesign().runs);
    m_iterations->setObjectName(QStringLiteral("iterationCounts"));
    addSetting(tr("&Alpha:"), m_alphas);
    addSetting(tr("&Beta:"), m_betas);
    addSetting(tr("&Iterations:"), m_iterations);
    addSetting(tr("&Runs:"), m_runs);
    table().setRecords(
        [this] { return m_cells.empty() ? 0 : static_cast<int>(m_cells.size() * m_cells.front().ranks.size()); },
        columns());
    resize(980, 640);
}

std::vector<Column> StudyDialog::columns()
{
    const auto column = [this](const QString& title, int decimals, auto read) {
        const auto value = [this, read](int record) {
            const StudyCell& cell = m_cells[record / m_cells.front().ranks.size()];
            const std::size_t rank = record % cell.ranks.size();
            return std::optional<double>(read(cell, cell.ranks[rank], rank));
        };
        return Column{.title = title,
                      .kind = Column::Kind::Number,
                      .value = [value](int record) { return value(record).value_or(0); },
                      .text =
                          [value, decimals](int record) {
                              return value(record) ? Wording::number(*value(record), decimals) : QStringLiteral("–");
                          }};
    };
    return {
        column(QStringLiteral("α"), 1, [](auto& cell, auto&, auto) { return cell.alpha; }),
        column(QStringLiteral("β"), 1, [](auto& cell, auto&, auto) { return cell.beta; }),
        column(tr("Iterations"), 0, [](auto& cell, auto&, auto) { return cell.iterations; }),
        column(tr("Rank"), 0, [](auto&, auto&, auto rank) { return rank + 1; }),
        column(tr("Best, s"), 0, [](auto&, auto& crew, auto) { return toSeconds(crew.best); }),
        column(tr("Mean, s"), 0, [](auto&, auto& crew, auto) { return crew.seconds.mean; }),
        column(tr("Deviation, %"), 2, [](auto&, auto& crew, auto) { return crew.seconds.relativePercent(); }),
        column(tr("Change, %"), 1,
               [](auto&, auto& crew, auto) {
                   return crew.changePercent ? std::optional(crew.changePercent->mean) : std::nullopt;
               }),
        column(tr("Progress P"), 0, [](auto&, auto& crew, auto) { return crew.progress.mean; }),
        column(tr("At best, %"), 0, [](auto& cell, auto&, auto) { return 100 * cell.shareAtBest; }),
        column(tr("Run, s"), 2, [](auto& cell, auto&, auto) { return cell.meanRunSeconds; }),
    };
}

void StudyDialog::start()
{
    StudyDesign design{parameters(),
                       numbersIn(*m_alphas, Parameters::largestWeight),
                       numbersIn(*m_betas, Parameters::largestWeight),
                       {},
                       m_runs->value()};
    for (const double count : numbersIn(*m_iterations, 1e9))
        design.iterations.push_back(std::llround(count));
    if (design.alphas.empty() || design.betas.empty() || design.iterations.empty()) {
        say(tr("Each field needs numbers with spaces between them; alpha and beta go from 0 to %1.")
                .arg(Parameters::largestWeight));
        return;
    }
    design.parameters.method = Method::Paper;
    design.parameters.seconds.reset();
    run([design](const auto& partition, const Task& task) { return runStudy(partition, design, task); },
        [this](std::vector<StudyCell> cells) {
            m_cells = std::move(cells);
            plotRanks();
        });
}

void StudyDialog::plotRanks()
{
    PointChart::Curve curve{tr("Mean time, in seconds")};
    for (double setting = 1; const StudyCell& cell : m_cells) {
        for (const RankStatistics& rank : cell.ranks)
            curve.points.append({setting, rank.seconds.mean});
        ++setting;
    }
    m_plot.plot(tr("Setting, in the table's order; one point for each crew"), {curve}, PointChart::Across::Categories);
}

void StudyDialog::forgetAnswer()
{
    m_cells.clear();
}

Report StudyDialog::report() const
{
    return studyReport(m_cells);
}

void StudyDialog::showRecord(int record)
{
    const StudyCell& cell = m_cells[record / m_cells.front().ranks.size()];
    say(tr("With alpha %1 and beta %2, the longest route takes %3 on average.")
            .arg(Wording::number(cell.alpha, 1), Wording::number(cell.beta, 1),
                 Wording::duration(fromSeconds(cell.ranks.front().seconds.mean))));
}

} // namespace roadmend
