#include "ui/dialogs/response/LogDialog.h"

#include "ui/canvas/Picker.h"
#include "ui/cartography/LogWording.h"
#include "ui/cartography/Wording.h"
#include "ui/dialogs/response/ReportDialog.h"
#include "ui/dialogs/response/UpdateDialog.h"
#include "ui/panels/common/Controls.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace roadmend {

LogDialog::LogDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_tree(new QTreeWidget), m_notice(noticeLabel())
{
    setWindowTitle(tr("Log"));
    m_tree->setAccessibleName(windowTitle());
    m_tree->setHeaderLabels({tr("Time"), tr("What happened"), tr("Known from")});
    m_tree->setUniformRowHeights(true);
    m_tree->setExpandsOnDoubleClick(false);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    m_tree->setColumnWidth(0, 24 * fontMetrics().averageCharWidth());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_correct = buttons->addButton(tr("&Correct…"), QDialogButtonBox::ActionRole);
    m_correct->setObjectName(QStringLiteral("correctUpdate"));
    m_takeBack = buttons->addButton(tr("&Take back"), QDialogButtonBox::ActionRole);
    m_takeBack->setObjectName(QStringLiteral("takeBackUpdate"));
    auto* layout = new QVBoxLayout(this);
    for (QWidget* row : std::initializer_list<QWidget*>{m_tree, m_notice, buttons})
        layout->addWidget(row);
    resize(150 * fontMetrics().averageCharWidth(), 32 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_correct, &QPushButton::clicked, this, &LogDialog::correct);
    connect(m_tree, &QTreeWidget::itemActivated, m_correct, &QPushButton::click, Qt::QueuedConnection);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, &LogDialog::followCurrent);
    connect(m_takeBack, &QPushButton::clicked, this, &LogDialog::takeBack);
    connect(&document, &Document::logChanged, this, &LogDialog::refresh);
    refresh();
}

void LogDialog::refresh()
{
    const QVariant shown = m_tree->currentItem() ? m_tree->currentItem()->data(1, Qt::UserRole) : QVariant();
    m_tree->clear();
    m_log = m_document.response().log();
    const Scenario& scenario = m_document.scenario();
    const auto clock = [&](Millis time) { return Wording::clock(scenario, time - scenario.past.elapsed); };
    const QStringList sources{tr("A report"), tr("The planner"), tr("Assumed")};
    std::map<Millis, QTreeWidgetItem*> groups;
    for (const LogWording words(m_log, *m_document.partition()); const auto& [index, text] : words.entries()) {
        const Fact& fact = m_log[index];
        QTreeWidgetItem*& group = groups[fact.update];
        if (!group) {
            group = new QTreeWidgetItem({clock(fact.update), fact.update == 0 ? tr("Start") : QString()});
            group->setData(0, Qt::UserRole, none);
        }
        QTreeWidgetItem* item =
            fact.as<Updated>()
                ? group
                : new QTreeWidgetItem(group, {clock(fact.at), {}, sources[static_cast<int>(fact.source)]});
        item->setText(1, text);
        item->setToolTip(1, plainToolTip(text));
        item->setData(0, Qt::UserRole, index);
        item->setData(1, Qt::UserRole, static_cast<qint64>(fact.update));
    }
    QFont bold = font();
    bold.setBold(true);
    for (const auto& [time, group] : groups) {
        group->setFont(0, bold);
        group->setFont(1, bold);
        m_tree->addTopLevelItem(group);
    }
    if (groups.empty())
        return followCurrent();
    const auto open = shown.isValid() && groups.contains(shown.toLongLong()) ? groups.find(shown.toLongLong())
                                                                             : std::prev(groups.end());
    open->second->setExpanded(true);
    m_tree->setCurrentItem(open->second);
}

int LogDialog::current() const
{
    return m_tree->currentItem() ? m_tree->currentItem()->data(0, Qt::UserRole).toInt() : none;
}

void LogDialog::followCurrent()
{
    const Fact* fact = current() == none ? nullptr : &m_log[current()];
    const bool isDamage = fact && fact->as<Described<Site>>() && fact->as<Described<Site>>()->fields.empty();
    const bool isKnown = fact && (fact->site() != none ? stateAt(m_log).sites().contains(fact->site())
                                                       : indexOfId(m_document.scenario().crews, fact->crew()) != none);
    m_correct->setEnabled(
        fact && (fact->as<Updated>() || (isKnown && (isDamage || fact->as<SiteReport>() || fact->as<CrewReport>()))));
    m_takeBack->setEnabled(fact && fact->source != Source::Assumed);
}

void LogDialog::correct()
{
    const Fact fact = m_log[current()];
    if (!fact.as<Updated>()) {
        ReportDialog(m_document, fact.site(), fact.crew(), this, current()).exec();
        return;
    }
    UpdateDialog dialog(m_document, fact.at, this);
    m_wantsToEdit = dialog.exec() == Accepted && dialog.wantsToEdit();
    if (m_wantsToEdit)
        accept();
}

void LogDialog::takeBack()
{
    const auto failure =
        doDeed(m_document, this, tr("Take back"), [fact = current()](Response& response) { response.takeBack(fact); });
    showText(m_notice, failure.value_or(QString()));
}

} // namespace roadmend
