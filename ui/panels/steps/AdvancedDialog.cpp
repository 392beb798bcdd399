#include "ui/panels/steps/AdvancedDialog.h"

#include "ui/panels/common/Controls.h"
#include "ui/panels/steps/GoalForm.h"
#include "ui/panels/steps/SearchForm.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace roadmend {

AdvancedDialog::AdvancedDialog(Document& document, Parameters& parameters, QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("Advanced"));
    auto* search = new SearchForm(parameters);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons->addButton(tr("Reset the search"), QDialogButtonBox::ResetRole), &QPushButton::clicked, search,
            &SearchForm::restoreDefaults);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(rowOf({new GoalForm(document), search}));
    layout->addWidget(buttons);
    for (QPushButton* button : buttons->findChildren<QPushButton*>())
        button->setAutoDefault(false);
}

} // namespace roadmend
