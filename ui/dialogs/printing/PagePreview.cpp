#include "ui/dialogs/printing/PagePreview.h"

#include "ui/panels/common/Controls.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace roadmend {

PagePreview::PagePreview(QWidget* parent)
    : QWidget(parent),
      m_sheet(plainLabel()),
      m_warnings(headingLabel({})),
      m_pages(new QComboBox),
      m_back(new QToolButton),
      m_forward(new QToolButton)
{
    m_sheet->setAlignment(Qt::AlignCenter);
    m_sheet->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_sheet->setMinimumSize(420, 320);
    m_sheet->setAutoFillBackground(true);
    m_sheet->setBackgroundRole(QPalette::Mid);
    m_sheet->setAccessibleName(tr("Preview of the page"));
    m_pages->setObjectName(QStringLiteral("previewPage"));
    m_pages->setAccessibleName(tr("Page"));
    m_pages->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_pages->setMinimumContentsLength(32);
    for (const auto& [button, step, name] :
         {std::tuple(m_back, -1, tr("Previous page")), {m_forward, 1, tr("Next page")}}) {
        button->setArrowType(step < 0 ? Qt::LeftArrow : Qt::RightArrow);
        button->setShortcut(step < 0 ? Qt::Key_PageUp : Qt::Key_PageDown);
        button->setToolTip(name);
        button->setAccessibleName(name);
        connect(button, &QToolButton::clicked, this,
                [this, by = step] { m_pages->setCurrentIndex(m_pages->currentIndex() + by); });
    }

    auto* turning = new QHBoxLayout;
    turning->addStretch();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_back, m_pages, m_forward})
        turning->addWidget(widget);
    turning->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_warnings);
    m_warnings->hide();
    layout->addWidget(m_sheet, 1);
    layout->addLayout(turning);

    connect(m_pages, &QComboBox::currentIndexChanged, this, &PagePreview::paintPage);
    connect(&m_layout, &Job::failed, m_sheet, &QLabel::setText);
    connect(&m_painting, &Job::failed, m_sheet, &QLabel::setText);
}

void PagePreview::showBooklet(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
                              const PrintSettings& settings)
{
    if (!m_booklet)
        m_sheet->setText(tr("Laying out the pages…"));
    m_layout.run([=](const Task& task) { return std::make_shared<const Booklet>(scenarioFile, plan, settings, task); },
                 [this](std::shared_ptr<const Booklet> booklet) {
                     m_booklet = std::move(booklet);
                     showText(m_warnings, m_booklet->warnings().join('\n'));
                     listPages();
                     paintPage();
                     emit laidOut(m_pages->count());
                 });
}

void PagePreview::listPages()
{
    const QSignalBlocker quiet(m_pages);
    const QString shown = m_pages->currentData().toString();
    m_pages->clear();
    for (const Page& page : m_booklet->pages())
        m_pages->addItem(QStringLiteral("%1  %2").arg(QString::number(m_pages->count() + 1), page.name), page.name);
    m_pages->setCurrentIndex(std::max(0, m_pages->findData(shown)));
}

void PagePreview::paintPage()
{
    const int page = m_pages->currentIndex();
    m_back->setEnabled(page > 0);
    m_forward->setEnabled(page + 1 < m_pages->count());
    if (page < 0) {
        m_painting.abandon();
        if (m_booklet)
            m_sheet->setText(tr("Choose at least one page."));
        return;
    }
    constexpr int surround = 12;
    const QSizeF inches = m_booklet->pageInches();
    const double ratio = devicePixelRatioF();
    const double dpi = inches.scaled(m_sheet->size() - QSize(2 * surround, 2 * surround), Qt::KeepAspectRatio).width() /
                       inches.width() * ratio;
    m_painting.run([booklet = m_booklet, page, dpi](const Task&) { return booklet->picture(page, dpi); },
                   [this, ratio](QImage picture) {
                       picture.setDevicePixelRatio(ratio);
                       m_sheet->setPixmap(QPixmap::fromImage(std::move(picture)));
                   });
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/)
{
    paintPage();
}

} // namespace roadmend
