#pragma once

#include <QTableView>

#include <functional>

class QSortFilterProxyModel;

namespace roadmend {

/// One column of a RecordTable. Its functions take the record's index, whatever the order on screen.
struct Column {
    enum class Kind { Text, Number, Duration, Choice };

    QString title;
    Kind kind = Kind::Text;
    /// What is sorted and edited: a string, a double, milliseconds as a double, or the index of a choice.
    std::function<QVariant(int)> value;
    /// Empty for a column that cannot be edited.
    std::function<void(int, const QVariant&)> set;
    /// Replaces the usual wording of the value.
    std::function<QString(int)> text;
    std::function<QColor(int)> swatch;
    std::function<QStringList()> choices;
    double maximum = 0;
    int decimals = 0;
    QString toolTip;
    /// Empty for a column that always shows. The context menu shows the others too.
    std::function<bool()> isInUse;
};

/// A sortable, editable table over records that live elsewhere. While hidden it does no work.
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

protected:
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    class Model;
    class Delegate;

    void activate(const QModelIndex& index);

    Model* m_model = nullptr;
    QSortFilterProxyModel* m_sorted;
    QString m_emptyText;
    std::vector<int> m_wanted;
    QAction* m_removal = nullptr;
    QAction* m_allColumns = nullptr;
    bool m_quiet = false;
};

} // namespace roadmend
