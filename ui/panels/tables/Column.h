#pragma once

#include <QColor>
#include <QStringList>
#include <QVariant>

#include <functional>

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
    double minimum = 0;
    /// For text: why it cannot be taken, or nothing.
    std::function<QString(const QString&)> refusal;
};

} // namespace roadmend
