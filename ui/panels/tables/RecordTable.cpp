#include "ui/panels/tables/RecordTable.h"

#include "ui/canvas/Picker.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/common/Icons.h"
#include "ui/panels/tables/CellText.h"

#include <QAction>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace roadmend {

namespace {

/// Keeps right-aligned figures from running into the text of the next column.
QString padded(const QString& text)
{
    return QChar(QChar::Nbsp) + text + QChar(QChar::Nbsp);
}

} // namespace

class RecordTable::Model : public QAbstractTableModel {
public:
    Model(std::function<int()> count, std::vector<Column> columns, QObject* parent)
        : QAbstractTableModel(parent), m_count(std::move(count)), m_columns(std::move(columns))
    {
    }

    const Column& column(int index) const { return m_columns[index]; }
    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_rows; }
    int columnCount(const QModelIndex&) const override { return static_cast<int>(m_columns.size()); }

    void refresh()
    {
        if (m_rows != m_count()) {
            beginResetModel();
            m_rows = m_count();
            endResetModel();
        } else if (m_rows > 0) {
            emit dataChanged(index(0, 0), index(m_rows - 1, columnCount({}) - 1));
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal)
            return {};
        if (role == Qt::TextAlignmentRole)
            return alignment(section);
        return role == Qt::DisplayRole   ? padded(column(section).title)
               : role == Qt::ToolTipRole ? column(section).toolTip
                                         : QVariant();
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                         index.isValid() && column(index.column()).set);
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        // The records may have shrunk since the last refresh.
        if (!index.isValid() || index.row() >= m_count())
            return {};
        const Column& shown = column(index.column());
        switch (role) {
        case Qt::EditRole: return shown.value(index.row());
        case Qt::DisplayRole: return CellText::shown(shown, index.row());
        case Qt::ToolTipRole:
            return shown.kind == Column::Kind::Text ? plainToolTip(CellText::shown(shown, index.row())) : QVariant();
        case Qt::DecorationRole: return shown.swatch ? swatchIcon(shown.swatch(index.row())) : QVariant();
        case Qt::TextAlignmentRole: return alignment(index.column());
        default: return {};
        }
    }

    bool setData(const QModelIndex& index, const QVariant& value, int) override
    {
        if (index.row() < m_count() && value != data(index, Qt::EditRole))
            column(index.column()).set(index.row(), value);
        return true;
    }

private:
    QVariant alignment(int index) const
    {
        const bool figure = column(index).kind == Column::Kind::Number || column(index).kind == Column::Kind::Duration;
        return (Qt::AlignVCenter | (figure ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    }

    std::function<int()> m_count;
    std::vector<Column> m_columns;
    int m_rows = 0;
};

class RecordTable::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(RecordTable* table) : QStyledItemDelegate(table), m_table(table) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override
    {
        const Column& column = m_table->m_columns[index.column()];
        // A spin box would drop what it cannot read, and say nothing.
        QWidget* editor =
            column.kind == Column::Kind::Choice ? static_cast<QWidget*>(choiceEdit(column.choices())) : new QLineEdit;
        editor->setParent(parent);
        editor->setAccessibleName(column.title);
        if (auto* choice = qobject_cast<QComboBox*>(editor))
            connect(choice, &QComboBox::activated, this, [self = const_cast<Delegate*>(this), choice] {
                emit self->commitData(choice);
                emit self->closeEditor(choice);
            });
        return editor;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        if (auto* choice = qobject_cast<QComboBox*>(editor))
            choice->setCurrentIndex(index.data(Qt::EditRole).toInt());
        else if (auto* line = qobject_cast<QLineEdit*>(editor);
                 line && !line->isModified() && index.data(Qt::EditRole).isValid())
            line->setText(CellText::typed(m_table->m_columns[index.column()], m_table->recordAt(index.row())));
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override
    {
        if (auto* choice = qobject_cast<QComboBox*>(editor); choice && choice->currentIndex() >= 0)
            model->setData(index, choice->currentIndex());
        auto* line = qobject_cast<QLineEdit*>(editor);
        if (!line || !line->isModified())
            return;
        const Column& column = m_table->m_columns[index.column()];
        if (const CellText::Value read = CellText::read(column, line->text()); read.refusal.isEmpty())
            model->setData(index, read.value);
        else
            emit m_table->refused(RecordTable::tr("%1 is unchanged. %2").arg(column.title, read.refusal));
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->text = padded(option->text);
    }

private:
    RecordTable* m_table;
};

RecordTable::RecordTable(const QString& name, const QString& emptyText, QWidget* parent)
    : QTableView(parent), m_sorted(new QSortFilterProxyModel(this)), m_emptyText(emptyText)
{
    setAccessibleName(name);
    setFrameShape(NoFrame);
    setSelectionBehavior(SelectRows);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setMinimumHeight(60);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    m_sorted->setSortRole(Qt::EditRole);
    m_sorted->setSortLocaleAware(true);
    connect(this, &QTableView::doubleClicked, this, &RecordTable::activate);
}

void RecordTable::setRecords(std::function<int()> count, std::vector<Column> columns)
{
    if (std::ranges::any_of(columns, [](const Column& column) { return bool(column.isInUse); })) {
        m_allColumns = addAction(tr("Show all columns"), this, &RecordTable::refresh);
        m_allColumns->setCheckable(true);
    }
    m_columns = columns;
    addRangeActions();
    m_model = new Model(std::move(count), std::move(columns), this);
    m_sorted->setSourceModel(m_model);
    setModel(m_sorted);
    setItemDelegate(new Delegate(this));
    setSortingEnabled(true);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (m_quiet)
            return;
        m_wanted = selectedRecords();
        emit recordsSelected(std::vector(m_wanted));
    });
}

int RecordTable::recordAt(int row) const
{
    return m_sorted->mapToSource(m_sorted->index(row, 0)).row();
}

void RecordTable::activate(const QModelIndex& index)
{
    if (index.isValid() && !index.flags().testFlag(Qt::ItemIsEditable))
        emit recordActivated(m_sorted->mapToSource(index).row(), index.column());
}

void RecordTable::refresh()
{
    if (!isVisible())
        return;
    const QScopedValueRollback quiet(m_quiet, true);
    m_model->refresh();
    for (int index = 0; m_allColumns && index < m_model->columnCount({}); ++index)
        if (const Column& column = m_model->column(index); column.isInUse)
            setColumnHidden(index, !m_allColumns->isChecked() && !column.isInUse());
    viewport()->update();
}

std::vector<int> RecordTable::selectedRecords() const
{
    std::vector<int> records;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            records.push_back(recordAt(row));
    std::ranges::sort(records);
    records.erase(std::ranges::unique(records).begin(), records.end());
    return records;
}

void RecordTable::selectRecords(const std::vector<int>& records)
{
    m_wanted = records;
    if (!isVisible() || records == selectedRecords())
        return;
    std::vector<int> rows;
    for (const int record : records)
        if (const QModelIndex index = m_sorted->mapFromSource(m_model->index(record, 0)); index.isValid())
            rows.push_back(index.row());
    std::ranges::sort(rows);
    QItemSelection selection;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1)
            ++last;
        selection.select(m_sorted->index(rows[first], 0), m_sorted->index(rows[last], m_sorted->columnCount() - 1));
    }
    const QScopedValueRollback quiet(m_quiet, true);
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!rows.empty())
        scrollTo(m_sorted->index(rows.front(), 0));
}

void RecordTable::setRemoval(const QString& text, const std::function<void(const std::vector<int>&)>& remove)
{
    m_removal = addAction(text, this, [this, remove] {
        if (selectionModel()->hasSelection())
            remove(selectedRecords());
    });
}

void RecordTable::fitColumnsToContent()
{
    horizontalHeader()->setResizeContentsPrecision(20);
    horizontalHeader()->setMaximumSectionSize(fontMetrics().averageCharWidth() * 42);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setStretchLastSection(true);
    setHorizontalScrollMode(ScrollPerPixel);
}

int RecordTable::heightForRows(int rows) const
{
    return horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() + 2 * frameWidth();
}

void RecordTable::showEvent(QShowEvent* event)
{
    QTableView::showEvent(event);
    refresh();
    selectRecords(std::vector(m_wanted));
}

void RecordTable::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (m_sorted->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
}

bool RecordTable::event(QEvent* event)
{
    // Typing in a table edits a cell, so the tools' letters and the window's Delete must not take the key.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool types = currentIndex().flags().testFlag(Qt::ItemIsEditable) && !key->text().isEmpty() &&
                           key->text().front().isLetter() &&
                           !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
        if (types || key->matches(QKeySequence::SelectAll) || (m_removal && key->matches(QKeySequence::Delete))) {
            event->accept();
            return true;
        }
    }
    return QTableView::event(event);
}

void RecordTable::keyPressEvent(QKeyEvent* event)
{
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (m_removal && event->matches(QKeySequence::Delete))
        m_removal->trigger();
    else if (event->key() == Qt::Key_Escape && selectionModel()->hasSelection())
        clearSelection();
    else if (enter && state() != EditingState)
        activate(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

} // namespace roadmend
