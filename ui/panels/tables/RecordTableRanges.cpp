#include "ui/panels/tables/CellText.h"
#include "ui/panels/tables/RecordTable.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>

#include <numeric>
#include <set>

namespace roadmend {

void RecordTable::addRangeActions()
{
    const auto add = [this](const QString& text, const QKeySequence& keys, const std::function<void()>& act) {
        QAction* action = addAction(text, keys, this, act);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setShortcutVisibleInContextMenu(true);
    };
    add(tr("Copy"), QKeySequence::Copy, [this] { copy(false); });
    add(tr("Copy the whole table"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, [this] { copy(true); });
    if (std::ranges::none_of(m_columns, [](const Column& column) { return bool(column.set); }))
        return;
    setSelectionBehavior(SelectItems);
    add(tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    add(tr("Fill down"), Qt::CTRL | Qt::Key_D, [this] { fillDown(); });
}

std::vector<int> RecordTable::visibleColumns() const
{
    std::vector<int> columns;
    for (int position = 0; position < horizontalHeader()->count(); ++position)
        if (const int column = horizontalHeader()->logicalIndex(position); !isColumnHidden(column))
            columns.push_back(column);
    return columns;
}

RecordTable::Range RecordTable::selectedRange() const
{
    std::set<int> rows;
    std::set<int> columns;
    for (const QItemSelectionRange& block : selectionModel()->selection()) {
        for (int row = block.top(); row <= block.bottom(); ++row)
            rows.insert(row);
        for (int column = block.left(); column <= block.right(); ++column)
            columns.insert(column);
    }
    Range range{{rows.begin(), rows.end()}, visibleColumns()};
    std::erase_if(range.columns, [&columns](int column) { return !columns.contains(column); });
    return range;
}

QList<QStringList> RecordTable::textsOf(const Range& range) const
{
    QList<QStringList> texts;
    for (const int row : range.rows) {
        QStringList& cells = texts.emplace_back();
        for (const int column : range.columns)
            cells << CellText::typed(m_columns[column], recordAt(row));
    }
    return texts;
}

void RecordTable::copy(bool wholeTable)
{
    Range range = selectedRange();
    QList<QStringList> texts;
    if (wholeTable) {
        range = {std::vector<int>(model()->rowCount()), visibleColumns()};
        std::iota(range.rows.begin(), range.rows.end(), 0);
        QStringList& titles = texts.emplace_back();
        for (const int column : range.columns)
            titles << m_columns[column].title;
    }
    texts << textsOf(range);
    if (!texts.isEmpty())
        QGuiApplication::clipboard()->setText(CellText::joined(texts));
}

void RecordTable::paste()
{
    Range range = selectedRange();
    QList<QStringList> texts = CellText::split(QGuiApplication::clipboard()->text());
    if (range.rows.empty() || range.columns.empty() || texts.isEmpty())
        return;
    if (texts.size() > 1 && texts.front().front() == m_columns[range.columns.front()].title)
        texts.removeFirst();
    const qsizetype width = texts.front().size();
    // One cell fills the selection, and one row its rows. A block starts at the selection's corner.
    if (width > 1 || texts.size() > 1) {
        std::vector<int> columns = visibleColumns();
        columns.erase(columns.begin(), std::ranges::find(columns, range.columns.front()));
        const int rowsLeft = model()->rowCount() - range.rows.front();
        if (width > std::ssize(columns) || texts.size() > rowsLeft) {
            emit refused(tr("Nothing was pasted: the copied cells are %1 high and %2 wide, and from here the table has "
                            "room for %3 by %4.")
                             .arg(texts.size())
                             .arg(width)
                             .arg(rowsLeft)
                             .arg(columns.size()));
            return;
        }
        range.columns.assign(columns.begin(), columns.begin() + width);
    }
    if (texts.size() > 1 && texts.size() != std::ssize(range.rows)) {
        range.rows.resize(texts.size());
        std::iota(range.rows.begin(), range.rows.end(), int{range.rows.front()});
    }
    fill(tr("Paste"), range, texts);
}

void RecordTable::fillDown()
{
    Range range = selectedRange();
    std::erase_if(range.columns, [this](int column) { return !m_columns[column].set; });
    if (range.rows.empty() || range.columns.empty() || range.rows.back() == 0) {
        emit refused(tr("Select a cell that can be changed, and the cells below it that should get its value."));
        return;
    }
    // A single row takes the values of the one above it.
    const int source = range.rows.size() == 1 ? range.rows.front() - 1 : range.rows.front();
    fill(tr("Fill down"), range, textsOf({{source}, range.columns}));
}

void RecordTable::fill(const QString& undoText, const Range& range, const QList<QStringList>& texts)
{
    struct Change {
        const Column* column;
        int record;
        QVariant value;
    };
    std::vector<Change> changes;
    for (qsizetype down = 0; down < std::ssize(range.rows); ++down) {
        const int record = recordAt(range.rows[down]);
        const QStringList& cells = texts[down % texts.size()];
        for (qsizetype across = 0; across < std::ssize(range.columns); ++across) {
            const Column& column = m_columns[range.columns[across]];
            const QString& text = cells[across % cells.size()];
            // A name that differs shows that the rows are in another order, where the values would go astray.
            const CellText::Value read = text.trimmed() == CellText::typed(column, record).trimmed()
                                             ? CellText::Value{column.value(record)}
                                             : CellText::read(column, text);
            if (!read.refusal.isEmpty()) {
                emit refused(tr("Nothing was changed. Row %1, %2: %3")
                                 .arg(QString::number(range.rows[down] + 1), column.title, read.refusal));
                return;
            }
            if (column.set)
                changes.push_back({&column, record, read.value});
        }
    }
    setTogether(undoText, [&changes] {
        // Judged only now, as one cell can change another: a kind brings its repair time.
        for (const Change& change : changes)
            if (change.value != change.column->value(change.record))
                change.column->set(change.record, change.value);
    });
    refresh();
}

} // namespace roadmend
