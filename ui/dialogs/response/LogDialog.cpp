#include "ui/dialogs/response/LogDialog.h"

#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"
#include "ui/dialogs/response/UpdateDialog.h"
#include "ui/document/ResponseEdits.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace roadmend {

LogDialog::LogDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_list(new QListWidget)
{
    setWindowTitle(tr("Log of updates"));
    m_list->setAccessibleName(windowTitle());
    m_list->setWordWrap(true);
    m_list->setTextElideMode(Qt::ElideNone);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setAlternatingRowColors(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setSpacing(3);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_correct = buttons->addButton(tr("&Correct…"), QDialogButtonBox::ActionRole);
    m_correct->setObjectName(QStringLiteral("correctUpdate"));
    m_takeBack = buttons->addButton(tr("&Take back the last"), QDialogButtonBox::ActionRole);
    m_takeBack->setObjectName(QStringLiteral("takeBackUpdate"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_list);
    layout->addWidget(buttons);
    resize(100 * fontMetrics().averageCharWidth(), 28 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_correct, &QPushButton::clicked, this, &LogDialog::correct);
    connect(m_list, &QListWidget::itemActivated, this, &LogDialog::correct);
    connect(m_takeBack, &QPushButton::clicked, this, [this] { ResponseEdits(m_document).takeBack(); });
    connect(&document, &Document::logChanged, this, &LogDialog::refresh);
    refresh();
}

void LogDialog::refresh()
{
    m_list->clear();
    const std::vector<Update>& updates = m_document.log().updates;
    for (std::size_t index = 0; index < updates.size(); ++index) {
        const Update& update = updates[index];
        const Partition& after =
            *(index + 1 < updates.size() ? updates[index + 1].held->partition : m_document.partition());
        const QStringList news = ResponseWording::news(update, after, 40);
        m_list->addItem(Wording::clock(update.before(), update.moment()) + QStringLiteral(" — ") +
                        Wording::damage(after) + '\n' +
                        (news.isEmpty() ? tr("Nothing has opened or changed.") : news.join('\n')));
    }
    m_list->setCurrentRow(m_list->count() - 1);
    m_correct->setEnabled(!updates.empty());
    m_takeBack->setEnabled(canTakeBack(m_document.log(), m_document.scenario()));
}

void LogDialog::correct()
{
    if (m_list->currentRow() < 0)
        return;
    UpdateDialog dialog(m_document, m_list->currentRow(), this);
    if (dialog.exec() != Accepted)
        return;
    if (dialog.wantsToEdit())
        accept();
    else if (!m_document.planIsCurrent())
        emit planWanted();
}

} // namespace roadmend
