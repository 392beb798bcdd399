#include "ui/panels/steps/BaseList.h"

#include "core/formats/Limits.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/Controls.h"

#include <QGridLayout>
#include <QLabel>
#include <QSpinBox>

namespace roadmend {

BaseList::BaseList(Document& document) : m_document(document), m_more(noteLabel())
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(0, 1);
    for (int index = 0; Row & row : m_rows) {
        row = {plainLabel(), new QSpinBox};
        row.name->setWordWrap(false);
        row.name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        row.count->setRange(1, limits::crews);
        row.count->setKeyboardTracking(false);
        grid->addWidget(row.name, index, 0);
        grid->addWidget(row.count, index++, 1);
        connect(row.count, &QSpinBox::valueChanged, this, [this, &row](int count) {
            if (row.crew != none)
                Edits(m_document).setCrewCount(row.crew, count);
        });
    }
    m_rows.front().count->setObjectName(QStringLiteral("crewCount"));
    grid->addWidget(m_more, grid->rowCount(), 0, 1, 2);
    connect(&document, &Document::scenarioChanged, this, &BaseList::refresh);
    refresh();
}

void BaseList::refresh()
{
    const auto bases = m_document.hasRoads() ? crewsByBase(*m_document.partition()) : std::vector<std::vector<int>>();
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        Row& row = m_rows[index];
        row.crew = index < bases.size() ? bases[index].front() : none;
        row.name->setHidden(row.crew == none);
        row.count->setHidden(row.crew == none);
        if (row.crew == none)
            continue;
        row.name->setText(tr("Crews at %1").arg(Wording::baseName(*m_document.partition(), row.crew)));
        row.count->setAccessibleName(row.name->text());
        showValue(row.count, static_cast<int>(bases[index].size()));
    }
    const auto further = static_cast<int>(std::ssize(bases) - std::ssize(m_rows));
    showText(m_more, further > 0 ? tr("%n more base(s) are on the map.", nullptr, further) : QString());
}

} // namespace roadmend
