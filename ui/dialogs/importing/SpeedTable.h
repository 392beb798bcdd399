#pragma once

#include "core/importing/roads/RoadReader.h"

#include <QTreeWidget>

namespace roadmend {

/// The road classes and speed codes of a file, each with a speed to edit.
class SpeedTable : public QTreeWidget {
    Q_OBJECT

public:
    explicit SpeedTable(QWidget* parent = nullptr);

    void setFacts(const RoadFacts& facts);

signals:
    /// 0 leaves a class out, and makes a code give way to the class's speed.
    void speedEdited(bool isCode, const QString& value, double kmh);

private:
    void addRows(const QMap<QString, RoadFacts::Value>& values, bool areCodes);

    QStringList m_shownValues;
};

} // namespace roadmend
