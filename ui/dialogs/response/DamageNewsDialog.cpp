#include "ui/dialogs/response/DamageNewsDialog.h"

#include "ui/cartography/Wording.h"
#include "ui/document/Document.h"
#include "ui/panels/common/Controls.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QTreeWidget>

#include <map>

namespace roadmend {

void DamageNewsDialog::take(Document& document, const std::vector<Site>& closed, const std::vector<LinkStretch>& open,
                            QWidget* parent)
{
    std::vector<SiteNews> news = damageNews(document.scenario(), document.log(), document.network(), closed, open);
    const auto isUnrelated = [](const SiteNews& each) {
        return each.kind == SiteNews::Kind::New || each.kind == SiteNews::Kind::NotListed;
    };
    if (!std::ranges::all_of(news, isUnrelated)) {
        DamageNewsDialog(document, std::move(news), parent).exec();
        return;
    }
    std::erase_if(news, [](const SiteNews& each) { return each.kind != SiteNews::Kind::New; });
    document.edit(tr("Import damage"), [&](Scenario& scenario) { applyNews(scenario, document.network(), news); });
    emit document.message(Severity::Success, tr("%Ln site(s) imported.", nullptr, static_cast<int>(news.size())));
}

DamageNewsDialog::DamageNewsDialog(Document& document, std::vector<SiteNews> news, QWidget* parent)
    : QDialog(parent), m_document(document), m_news(std::move(news)), m_list(new QTreeWidget)
{
    using Kind = SiteNews::Kind;
    setWindowTitle(tr("What the list changes"));
    m_list->setAccessibleName(windowTitle());
    m_list->setHeaderLabels({tr("Site"), tr("Details")});
    m_list->setUniformRowHeights(true);
    const std::map<Kind, QString> titles{{Kind::New, tr("New")},
                                         {Kind::Changed, tr("Changed")},
                                         {Kind::Reopened, tr("Reopened")},
                                         {Kind::ClosedAgain, tr("Closed again, though the log has them open")},
                                         {Kind::NotListed, tr("Not in this list; tick those that are open")}};
    const QStringList knownNames = document.siteNames().all();
    QTreeWidgetItem* group = nullptr;
    for (int index = 0; index < std::ssize(m_news) && m_news[index].kind != Kind::Same; ++index) {
        const SiteNews& each = m_news[index];
        if (index == 0 || m_news[index - 1].kind != each.kind) {
            const auto count = std::ranges::count(m_news, each.kind, &SiteNews::kind);
            group = new QTreeWidgetItem(m_list, {QStringLiteral("%1 (%2)").arg(titles.at(each.kind)).arg(count)});
            group->setFlags(group->flags() | Qt::ItemIsAutoTristate | Qt::ItemIsUserCheckable);
            group->setFirstColumnSpanned(true);
            group->setExpanded(each.kind != Kind::NotListed);
        }
        auto* item = new QTreeWidgetItem(
            {each.known == none ? document.siteNames().describe(each.site) : knownNames[each.known], detailsOf(each)});
        item->setData(0, Qt::UserRole, index);
        item->setCheckState(0, each.kind == Kind::NotListed ? Qt::Unchecked : Qt::Checked);
        group->addChild(item);
    }
    m_list->setColumnWidth(0, 48 * fontMetrics().averageCharWidth());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Apply what is ticked"), QDialogButtonBox::AcceptRole);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(tr("The rows were matched to the sites that you have. Sites that are as before: %1.")
                                     .arg(std::ranges::count(m_news, Kind::Same, &SiteNews::kind))));
    layout->addWidget(m_list);
    layout->addWidget(buttons);
    resize(140 * fontMetrics().averageCharWidth(), 28 * fontMetrics().height());
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QString DamageNewsDialog::detailsOf(const SiteNews& news) const
{
    const Scenario& scenario = m_document.scenario();
    QString facts = Wording::siteFacts(scenario, news.site);
    if (news.kind != SiteNews::Kind::Changed)
        return facts;
    const Site& known = scenario.sites[news.known];
    if (const QString before = Wording::siteFacts(scenario, known); before != facts)
        return tr("%1. Before: %2").arg(facts, before);
    if (known.stretch() != news.site.stretch())
        return tr("It is now %1 long.").arg(Wording::length(metresOf(m_document.network(), news.site.stretch())));
    return known.note != news.site.note ? QString::fromStdString(news.site.note) : tr("Its cost or volume differs.");
}

void DamageNewsDialog::accept()
{
    std::vector<SiteNews> ticked;
    for (QTreeWidgetItemIterator item(m_list, QTreeWidgetItemIterator::Checked | QTreeWidgetItemIterator::NoChildren);
         *item; ++item)
        ticked.push_back(m_news[(*item)->data(0, Qt::UserRole).toInt()]);
    m_document.edit(tr("Import damage"),
                    [&](Scenario& scenario) { applyNews(scenario, m_document.network(), ticked); });
    QDialog::accept();
}

} // namespace roadmend
