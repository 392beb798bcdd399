#include "ui/canvas/PlaceEditor.h"

#include "core/formats/Limits.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

namespace roadmend {

PlaceEditor::PlaceEditor(QWidget* canvas)
    : QFrame(canvas), m_title(new QLabel), m_name(new QLineEdit), m_people(new QDoubleSpinBox)
{
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    QFont bold = font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_people->setDecimals(0);
    m_people->setMaximum(limits::people);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] { finish(true); });
    connect(buttons, &QDialogButtonBox::rejected, this, [this] { finish(false); });
    auto* form = new QFormLayout(this);
    form->addRow(m_title);
    form->addRow(tr("Name"), m_name);
    form->addRow(tr("People"), m_people);
    form->addRow(buttons);
    hide();
}

void PlaceEditor::open(QPointF at, const QString& title, const QString& name, double people, Accept accept)
{
    m_title->setText(title);
    m_name->setText(name);
    m_people->setValue(people);
    m_accept = std::move(accept);
    adjustSize();
    const QPoint corner = at.toPoint() + QPoint(12, 12);
    const QSize room = parentWidget()->size() - size();
    move(std::max(0, std::min(corner.x(), room.width())), std::max(0, std::min(corner.y(), room.height())));
    show();
    m_people->setFocus();
    m_people->selectAll();
}

void PlaceEditor::finish(bool accepted)
{
    m_people->interpretText();
    parentWidget()->setFocus();
    hide();
    if (accepted)
        m_accept(m_name->text().trimmed(), m_people->value());
}

void PlaceEditor::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Escape)
        finish(event->key() != Qt::Key_Escape);
}

} // namespace roadmend
