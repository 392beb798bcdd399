#pragma once

#include "core/importing/roads/RoadReader.h"
#include "core/storage/ScenarioStorage.h"

#include <QTemporaryDir>

namespace roadmend::test {

/// A temporary folder of map files. Tests draw in true metres on a grid whose origin is at 17.6° E, 49.2° N.
class Workspace {
public:
    Workspace();

    QString path(const QString& name) const { return m_folder.filePath(name); }
    QString write(const QString& name, const QByteArray& content) const;
    QByteArray read(const QString& name) const;
    QStringList fileNames() const;
    /// Copies in the fixture every-key.roadmend with its roads, and returns its content.
    QByteArray everyKeyScenario() const;

    /// `rows` are "WKT;value;...", and `fields` names the values likewise. `options` are those of ogr2ogr.
    QString layer(const QString& name, const QStringList& rows, const QString& fields = "note",
                  const QStringList& options = {}) const;
    /// Lines such as "0 0,100 0;value", read with the settings of `source`.
    Roads roads(const QStringList& lines, const QString& fields = "note", RoadSource source = {}) const;
    /// Cells of 100 m, in rows from the north, with the south-west corner at the origin. -999.999 is no data.
    QString raster(const QString& name, int columns, std::vector<float> values) const;

private:
    QTemporaryDir m_folder;
};

QStringList asLineStrings(const QStringList& lines);
void translate(const QString& from, const QString& to, const QStringList& options);
Roads roadsIn(const QString& path, RoadSource source = {});
Point onMap(const Roads& roads, Point onGrid);
LinkId linkAt(const Roads& roads, Point onGrid);
/// The message of the FileError that `action` throws; empty when it throws none.
QString errorOf(const std::function<void()>& action);

} // namespace roadmend::test

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance), qPrintable(QString::number(actual, 'g', 12)))
#define VERIFY_MENTIONS(text, part)                                                                                    \
    QVERIFY2(QStringList(text).join(' ').contains(part), qPrintable(QStringList(text).join(' ')))
