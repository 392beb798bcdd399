#include "ui/dialogs/importing/SpeedTable.h"

#include "core/formats/Limits.h"

#include <QHeaderView>
#include <QSpinBox>

namespace roadmend {
namespace {

/// A field with more values than this is not a class.
constexpr int mostSpeedRows = 200;

} // namespace

SpeedTable::SpeedTable(QWidget* parent) : QTreeWidget(parent)
{
    setHeaderLabels({tr("Class or code"), tr("Lines"), tr("Speed")});
    setAccessibleName(tr("Speeds by class"));
    setRootIsDecorated(false);
    setSelectionMode(NoSelection);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    header()->resizeSection(2, 110);
}

void SpeedTable::setFacts(const RoadFacts& facts)
{
    QStringList values;
    for (const auto* tallies : {&facts.classes, &facts.speedCodes})
        for (auto entry = tallies->cbegin(); entry != tallies->cend(); ++entry)
            values << entry.key() << QString::number(entry->lines);
    // Rebuilding the same rows would take the focus from the one being edited.
    if (std::exchange(m_shownValues, values) == values)
        return;
    clear();
    addRows(facts.classes, false);
    addRows(facts.speedCodes, true);
}

void SpeedTable::addRows(const QMap<QString, RoadFacts::Value>& values, bool areCodes)
{
    QStringList names = values.keys();
    std::ranges::stable_sort(names, std::greater{}, [&](const QString& name) { return values[name].speed; });
    for (const QString& name : names.mid(0, mostSpeedRows)) {
        const QString label = areCodes            ? tr("Code %1").arg(name)
                              : !name.isEmpty()   ? name
                              : names.size() == 1 ? tr("All roads")
                                                  : tr("No class");
        auto* row = new QTreeWidgetItem(this, {label, locale().toString(values[name].lines)});
        row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        auto* speed = new QSpinBox;
        speed->setRange(0, static_cast<int>(limits::maxSpeedKmh));
        speed->setSingleStep(5);
        speed->setSuffix(tr(" km/h"));
        speed->setSpecialValueText(areCodes ? tr("By class") : tr("Leave out"));
        speed->setValue(qRound(values[name].speed));
        speed->setAccessibleName(label);
        setItemWidget(row, 2, speed);
        connect(speed, &QSpinBox::valueChanged, this,
                [this, areCodes, name](int kmh) { emit speedEdited(areCodes, name, kmh); });
    }
}

} // namespace roadmend
