#pragma once

#include "ui/panels/tables/Column.h"

#include <QCoreApplication>

namespace roadmend {

/// Converts between the values of a table's cells and text.
class CellText {
    Q_DECLARE_TR_FUNCTIONS(roadmend::CellText)

public:
    struct Value {
        QVariant value;
        /// Why the text is no value of the column; empty when it is one.
        QString refusal;
    };

    static QString shown(const Column& column, int record);
    /// As it is edited and copied, which read() takes back.
    static QString typed(const Column& column, int record);
    static Value read(const Column& column, const QString& text);

    /// Rows of cells with tabs between them, as spreadsheets put them on the clipboard. Split rows are equally long.
    static QString joined(const QList<QStringList>& rows);
    static QList<QStringList> split(const QString& text);

private:
    static Value readNumber(const Column& column, const QString& text);
    static Value readChoice(const Column& column, const QString& text);
};

} // namespace roadmend
