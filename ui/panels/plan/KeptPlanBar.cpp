#include "ui/panels/plan/KeptPlanBar.h"

#include "ui/panels/common/Controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace roadmend {

KeptPlanBar::KeptPlanBar(Document& document)
{
    setObjectName(QStringLiteral("keptPlanBar"));
    setTint(QColor(130, 80, 200));
    QLabel* text = plainLabel();
    text->setMinimumWidth(100);
    auto* restore = new QPushButton(tr("Restore"));
    restore->setObjectName(QStringLiteral("restoreKeptPlan"));
    restore->setToolTip(tr("Replace your scenario and plan with these. Undo brings yours back."));
    auto* back = new QPushButton(tr("Back to my scenario"));
    back->setObjectName(QStringLiteral("leaveKeptPlan"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 4, 4, 4);
    layout->addWidget(text, 1);
    layout->addWidget(restore);
    layout->addWidget(back);

    connect(restore, &QPushButton::clicked, &document, &Document::restoreViewedPlan);
    connect(back, &QPushButton::clicked, &document, &Document::stopViewing);
    const auto follow = [this, text, &document] {
        const std::optional<KeptPlan>& viewed = document.viewedPlan();
        if (viewed)
            text->setText(tr("You are viewing the kept plan “%1”. Your own work is unchanged.").arg(viewed->name));
        setHidden(!viewed);
    };
    connect(&document, &Document::planChanged, this, follow);
    follow();
}

} // namespace roadmend
