#include "ui/panels/steps/CatalogueDialog.h"

#include "core/importing/damage/CatalogueTable.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Controls.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>

namespace roadmend {

CatalogueDialog::CatalogueDialog(QWidget* parent)
    : QDialog(parent),
      m_kindTable(new RecordTable(tr("Kinds of damage"), {})),
      m_typeTable(new RecordTable(tr("Types of crew"), {})),
      m_problem(plainLabel())
{
    setWindowTitle(tr("Kinds and crew types"));
    resize(900, 560);
    m_kindTable->setRecords([this] { return static_cast<int>(m_catalogue.kinds.size()); }, kindColumns());
    m_typeTable->setRecords([this] { return static_cast<int>(m_types.size()); }, typeColumns());
    const auto allowRemoval = [this](RecordTable* table, auto& records) {
        table->fitColumnsToContent();
        connect(table, &RecordTable::refused, this, [this](const QString& reason) { showText(m_problem, reason); });
        table->setFrameShape(QFrame::StyledPanel);
        table->setRemoval(tr("Remove"), [this, &records](const std::vector<int>& rows) {
            for (int removed = 0; const int row : rows)
                records.erase(records.begin() + (row - removed++));
            refresh();
        });
    };
    allowRemoval(m_kindTable, m_catalogue.kinds);
    allowRemoval(m_typeTable, m_types);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto button = [this](const QString& text, const std::function<void()>& work) {
        auto* made = new QPushButton(text);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this, [this, work] {
            showText(m_problem, {});
            work();
            refresh();
        });
        return made;
    };
    const auto addKind = [this] {
        int number = 1;
        while (m_catalogue.find(tr("Kind %1").arg(number).toStdString()))
            ++number;
        m_catalogue.kinds.push_back({tr("Kind %1").arg(number).toStdString(), 4 * oneHour, oneHour, 12 * oneHour});
    };
    const auto addType = [this] { m_types.push_back({tr("Type %1").arg(m_types.size() + 1).toStdString()}); };
    const auto reset = [this] {
        m_catalogue = SiteCatalogue::standard();
        m_types = standardCrewTypes();
    };
    buttons->addButton(button(tr("Starting values"), reset), QDialogButtonBox::ResetRole);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(noteLabel(tr("The starting values are assumptions: replace them with your own. Sites and crews "
                                   "that exist keep the values that they have.")));
    layout->addWidget(headingLabel(tr("Kinds of damage")));
    layout->addWidget(m_kindTable, 3);
    auto* kindButtons = new QHBoxLayout;
    kindButtons->addWidget(button(tr("Add a kind"), addKind));
    kindButtons->addStretch();
    kindButtons->addWidget(button(tr("Import a table…"), [this] { importKinds(); }));
    kindButtons->addWidget(button(tr("Export the table…"), [this] { exportKinds(); }));
    layout->addLayout(kindButtons);
    layout->addWidget(headingLabel(tr("Types of crew")));
    layout->addWidget(m_typeTable, 2);
    layout->addWidget(button(tr("Add a type"), addType), 0, Qt::AlignLeft);
    layout->addWidget(m_problem);
    layout->addWidget(buttons);
    showText(m_problem, {});
}

void CatalogueDialog::refresh()
{
    m_kindTable->refresh();
    m_typeTable->refresh();
}

void CatalogueDialog::accept()
{
    saveUserCatalogue(m_catalogue);
    saveUserCrewTypes(m_types);
    QDialog::accept();
}

void CatalogueDialog::importKinds()
{
    const QString path = QFileDialog::getOpenFileName(this, tr("Import kinds of damage"), {},
                                                      tr("Tables (*.csv *.tsv *.txt *.xlsx *.ods)"));
    if (path.isEmpty())
        return;
    m_reading.run([path](const Task&) { return readCatalogueTable(path); },
                  [this](ImportedCatalogue imported) {
                      m_catalogue = std::move(imported.catalogue);
                      showText(m_problem, imported.warnings.join(' '));
                      refresh();
                  },
                  [this](const std::exception_ptr& error) { showText(m_problem, Job::describe(error)); });
}

void CatalogueDialog::exportKinds()
{
    QFileDialog dialog(this, tr("Export the kinds of damage"), {}, tr("Tables (*.csv)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QStringLiteral("csv"));
    if (dialog.exec() != QDialog::Accepted)
        return;
    try {
        writeCatalogueTable(m_catalogue, dialog.selectedFiles().front());
        showText(m_problem, tr("Saved as %1.").arg(QDir::toNativeSeparators(dialog.selectedFiles().front())));
    } catch (...) {
        showText(m_problem, Job::describe(std::current_exception()));
    }
}

void CatalogueDialog::renameKind(int row, const QString& name)
{
    if (name.isEmpty() || name.contains(',') || m_catalogue.find(name.toStdString()))
        return showText(m_problem, tr("Each kind needs a name of its own, with no comma in it."));
    const std::string before = std::exchange(m_catalogue.kinds[row].name, name.toStdString());
    for (CrewType& type : m_types)
        if (type.can)
            std::ranges::replace(*type.can, before, name.toStdString());
    refresh();
}

void CatalogueDialog::setKindsOf(int row, const QString& list)
{
    std::vector<std::string> kinds;
    for (const QString& word : list.split(',', Qt::SkipEmptyParts)) {
        const auto isMeant = [typed = word.trimmed().toCaseFolded()](const SiteKind& kind) {
            return Wording::kind(kind.name).toCaseFolded() == typed ||
                   QString::fromStdString(kind.name).toCaseFolded() == typed;
        };
        const auto found = std::ranges::find_if(m_catalogue.kinds, isMeant);
        if (found == m_catalogue.kinds.end())
            return showText(m_problem, tr("“%1” is not among the kinds of damage above.").arg(word.trimmed()));
        kinds.push_back(found->name);
    }
    showText(m_problem, {});
    m_types[row].can = kinds.empty() ? std::nullopt : std::optional(kinds);
}

std::vector<Column> CatalogueDialog::kindColumns()
{
    using enum Column::Kind;
    const auto time = [this](const QString& title, Millis SiteKind::* field) {
        return Column{
            title, Duration, [this, field](int row) { return static_cast<double>(m_catalogue.kinds[row].*field); },
            [this, field](int row, const QVariant& value) { m_catalogue.kinds[row].*field = value.toLongLong(); }};
    };
    return {
        {tr("Kind"), Text, [this](int row) { return Wording::kind(m_catalogue.kinds[row].name); },
         [this](int row, const QVariant& name) { renameKind(row, name.toString().simplified()); }},
        time(tr("Usual time"), &SiteKind::usualTime),
        time(tr("Shortest"), &SiteKind::shortestTime),
        time(tr("Longest"), &SiteKind::longestTime),
        {.title = tr("Access"),
         .kind = Choice,
         .value = [this](int row) { return static_cast<int>(m_catalogue.kinds[row].access); },
         .set = [this](int row,
                       const QVariant& access) { m_catalogue.kinds[row].access = static_cast<Access>(access.toInt()); },
         .choices = accessChoices},
        time(tr("Setting up"), &SiteKind::setUpTime),
        {.title = tr("m³ per hour"),
         .kind = Number,
         .value = [this](int row) { return m_catalogue.kinds[row].cubicMetresPerHour; },
         .set = [this](int row, const QVariant& pace) { m_catalogue.kinds[row].cubicMetresPerHour = pace.toDouble(); },
         .maximum = 1e6,
         .decimals = 1,
         .toolTip = tr("A site with a volume takes the time for setting up, plus its volume at this pace.")},
        {.title = tr("Crews on a large site"),
         .kind = Number,
         .value = [this](int row) { return static_cast<double>(m_catalogue.kinds[row].crewsWhenLarge); },
         .set = [this](int row, const QVariant& count) { m_catalogue.kinds[row].crewsWhenLarge = count.toInt(); },
         .maximum = 20,
         .minimum = 1},
    };
}

std::vector<Column> CatalogueDialog::typeColumns()
{
    using enum Column::Kind;
    const auto rate = [this](const QString& title, double CrewType::* field) {
        return Column{.title = title,
                      .kind = Number,
                      .value = [this, field](int row) { return m_types[row].*field; },
                      .set = [this, field](int row, const QVariant& value) { m_types[row].*field = value.toDouble(); },
                      .maximum = 20,
                      .decimals = 2,
                      .toolTip = tr("2 is twice as fast as usual."),
                      .minimum = 0.05};
    };
    const auto kindsOf = [this](int row) {
        QStringList names;
        for (const std::string& kind : m_types[row].can.value_or(std::vector<std::string>()))
            names << Wording::kind(kind);
        return names.join(QStringLiteral(", "));
    };
    return {
        {tr("Type"), Text, [this](int row) { return QString::fromStdString(m_types[row].name); },
         [this](int row, const QVariant& name) { m_types[row].name = name.toString().simplified().toStdString(); }},
        rate(tr("Work rate"), &CrewType::workRate),
        rate(tr("Drive rate"), &CrewType::driveRate),
        {.title = tr("Works on"),
         .value = kindsOf,
         .set = [this](int row, const QVariant& list) { setKindsOf(row, list.toString()); },
         .text = [this, kindsOf](int row) { return m_types[row].can ? kindsOf(row) : tr("Everything"); },
         .toolTip = tr("Kinds, with commas. Leave it empty for all.")},
    };
}

} // namespace roadmend
