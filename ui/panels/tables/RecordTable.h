#pragma once

#include "ui/panels/tables/Column.h"

#include <QTableView>

class QSortFilterProxyModel;

namespace roadmend {

/// A sortable, editable table over records that live elsewhere, whose ranges are copied, pasted and filled as in a
/// spreadsheet. While hidden it does no work.
class RecordTable : public QTableView {
    Q_OBJECT

public:
    RecordTable(const QString& name, const QString& emptyText, QWidget* parent = nullptr);

    void setRecords(std::function<int()> count, std::vector<Column> columns);
    /// Call it whenever the records have changed.
    void refresh();
    std::vector<int> selectedRecords() const;
    /// Sends no signal.
    void selectRecords(const std::vector<int>& records);
    /// Puts the action in the context menu, and on the Delete key.
    void setRemoval(const QString& text, const std::function<void(const std::vector<int>&)>& remove);
    /// For many columns: each is as wide as its content, and the table scrolls.
    void fitColumnsToContent();
    int heightForRows(int rows) const;

signals:
    /// The user has changed the selection.
    void recordsSelected(const std::vector<int>& records);
    /// A double click or Enter on a cell that cannot be edited.
    void recordActivated(int record, int column);
    /// Why what was typed or pasted has changed nothing.
    void refused(const QString& reason);

protected:
    /// Runs the setting of many cells, which a table may make one undo step of.
    virtual void setTogether(const QString& /*undoText*/, const std::function<void()>& work) { work(); }

    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    class Model;
    class Delegate;

    /// The rows and the visible columns that the selection touches, in their order on screen.
    struct Range {
        std::vector<int> rows;
        std::vector<int> columns;
    };

    void activate(const QModelIndex& index);
    void addRangeActions();
    int recordAt(int row) const;
    std::vector<int> visibleColumns() const;
    Range selectedRange() const;
    QList<QStringList> textsOf(const Range& range) const;
    void copy(bool wholeTable);
    void paste();
    void fillDown();
    /// Repeats the texts over the range. One refusal leaves every cell as it was.
    void fill(const QString& undoText, const Range& range, const QList<QStringList>& texts);

    std::vector<Column> m_columns;
    Model* m_model = nullptr;
    QSortFilterProxyModel* m_sorted;
    QString m_emptyText;
    std::vector<int> m_wanted;
    QAction* m_removal = nullptr;
    QAction* m_allColumns = nullptr;
    bool m_quiet = false;
};

} // namespace roadmend
