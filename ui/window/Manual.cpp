#include "ui/window/Manual.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QDesktopServices>
#include <QDialogButtonBox>
#include <QFile>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace roadmend {
namespace {

constexpr std::pair<const char*, const char*> topicOfClass[]{
    {"roadmend::WelcomePage", "tutorial.md"},
    {"roadmend::RoadImportDialog", "preparing-data.md#roads"},
    {"roadmend::PeopleImportDialog", "preparing-data.md#people"},
    {"roadmend::DamageImportDialog", "preparing-data.md#damage"},
    {"roadmend::NetworkCheckPanel", "preparing-data.md#the-network-check"},
    {"roadmend::CatalogueDialog", "preparing-data.md#the-catalogue-of-kinds"},
    {"roadmend::PrintDialog", "printing.md"},
    {"roadmend::TradeOffDialog", "analysis.md#time-against-people"},
    {"roadmend::CrewCountDialog", "analysis.md#how-many-crews"},
    {"roadmend::WeakLinksDialog", "analysis.md#weak-links"},
    {"roadmend::StudyDialog", "analysis.md#studies"},
    {"roadmend::UpdateDialog", "response.md#an-update"},
    {"roadmend::ReportDialog", "response.md#one-report"},
    {"roadmend::LogDialog", "response.md#the-log"},
    {"roadmend::DamageNewsDialog", "response.md#a-newer-list-of-damage"},
    {"roadmend::ConfidenceDialog", "response.md#how-sure"},
    {"roadmend::AdvancedDialog", "window.md#planning"},
    {"roadmend::DamageForm", "window.md#damage"},
    {"roadmend::BaseList", "window.md#crews-and-people"},
    {"roadmend::HoursForm", "window.md#crews-and-people"},
    {"roadmend::ScenarioTable", "window.md#tables"},
    {"roadmend::ComparePanel", "window.md#comparing-plans"},
    {"roadmend::DetailsPanel", "window.md#reading-a-plan"},
    {"roadmend::PlanPanel", "window.md#reading-a-plan"},
    {"roadmend::LayersPanel", "window.md#backgrounds"},
    {"roadmend::SearchBox", "window.md#moving-the-map"},
    {"roadmend::MapCard", "window.md#cards"},
    {"roadmend::MapCanvas", "window.md#tools"},
    {"roadmend::MainWindow", "window.md"},
};

constexpr int pictureWidth = 760;

class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int, const QUrl& name) override
    {
        const double ratio = devicePixelRatioF();
        QImage picture(QStringLiteral(":/manual/") + name.path());
        if (picture.width() > pictureWidth) {
            picture = picture.scaledToWidth(qRound(pictureWidth * ratio), Qt::SmoothTransformation);
            picture.setDevicePixelRatio(ratio);
        }
        return picture;
    }
};

QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(QStringLiteral(R"([^\w -])"));
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

/// Qt sets Markdown with no room round headings or in tables.
void loosen(QTextDocument& page)
{
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
            format.setTopMargin(18);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
        }
    }
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(5);
            format.setCellSpacing(0);
            format.setBorderCollapse(true);
            format.setBorderBrush(Qt::gray);
            table->setFormat(format);
        }
    }
}

} // namespace

QString Manual::topicOf(const QWidget* widget)
{
    for (; widget; widget = widget->parentWidget())
        for (const auto& [className, topic] : topicOfClass)
            if (widget->inherits(className))
                return QLatin1String(topic);
    return QStringLiteral("window.md");
}

QStringList Manual::topics()
{
    QStringList all;
    for (const auto& [className, topic] : topicOfClass)
        all << QLatin1String(topic);
    return all;
}

void Manual::showTopic(const QString& topic, QWidget* window)
{
    auto* manual = window->findChild<Manual*>(QString(), Qt::FindDirectChildrenOnly);
    if (!manual)
        manual = new Manual(window);
    manual->show();
    manual->activateWindow();
    manual->go(QUrl(topic));
}

Manual::Manual(QWidget* parent) : QDialog(parent), m_browser(new ManualBrowser), m_back(new QPushButton(tr("Back")))
{
    setWindowTitle(tr("Roadmend's manual"));
    m_browser->setAccessibleName(windowTitle());
    m_browser->setOpenLinks(false);
    m_browser->document()->setDocumentMargin(16);
    auto* pages = new QHBoxLayout;
    pages->addWidget(m_back);
    pages->addStretch();
    for (const auto& [title, page] : {std::pair(tr("Tutorial"), "tutorial.md"),
                                      {tr("The window"), "window.md"},
                                      {tr("Preparing data"), "preparing-data.md"},
                                      {tr("Response"), "response.md"},
                                      {tr("Analysis"), "analysis.md"},
                                      {tr("Paper and exports"), "printing.md"}}) {
        auto* button = new QPushButton(title);
        pages->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, link = QUrl(QLatin1String(page))] { go(link); });
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(pages);
    layout->addWidget(m_browser);
    layout->addWidget(buttons);
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setAutoDefault(false);
    resize(pictureWidth + 90, std::min(820, parent->screen()->availableSize().height() - 80));
    m_browser->setFocus();

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_browser, &QTextBrowser::anchorClicked, this, &Manual::go);
    connect(m_back, &QPushButton::clicked, this, [this] {
        m_visited.removeLast();
        go(m_visited.takeLast());
    });
}

void Manual::go(const QUrl& link)
{
    if (link.scheme() == u"https") {
        QDesktopServices::openUrl(link);
        return;
    }
    QUrl target = link;
    if (link.path().isEmpty() && !m_visited.isEmpty())
        target.setPath(m_visited.back().path());
    m_heading.clear();
    QFile page(QStringLiteral(":/manual/") + target.path());
    if (!page.open(QIODevice::ReadOnly))
        return;
    m_visited << target;
    m_back->setEnabled(m_visited.size() > 1);
    m_browser->setMarkdown(QString::fromUtf8(page.readAll()));
    loosen(*m_browser->document());
    scrollToHeading(target.fragment());
}

void Manual::scrollToHeading(const QString& anchor)
{
    const QTextDocument& page = *m_browser->document();
    // Lays out the whole page, so that the scroll bar has its range.
    page.documentLayout()->blockBoundingRect(page.lastBlock());
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && (anchor.isEmpty() || anchorOf(block.text()) == anchor)) {
            m_heading = block.text();
            m_browser->setTextCursor(QTextCursor(block));
            m_browser->verticalScrollBar()->setValue(qRound(page.documentLayout()->blockBoundingRect(block).top()) -
                                                     12);
            return;
        }
    }
}

} // namespace roadmend
