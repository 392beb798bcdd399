#include "ui/dialogs/importing/ImportFiles.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace roadmend {
namespace {

/// "gdb" is a file inside every geodatabase's folder, which stands for the folder.
constexpr const char* vectorPatterns =
    "*.shp *.zip *.shz *.gpkg *.geojson *.json *.fgb *.kml *.kmz *.gpx gdb *.gdbtable";
constexpr const char* osmPatterns = "*.pbf *.osm *.osm.gz *.osm.bz2";
constexpr const char* rasterPatterns = "*.tif *.tiff *.img *.asc";
constexpr const char* tablePatterns = "*.csv *.tsv *.txt *.xlsx *.xls *.ods";

QString filterOf(const QString& name, const QStringList& patterns)
{
    return QStringLiteral("%1 (%2);;%3 (*)")
        .arg(name, patterns.join(' '), QCoreApplication::translate("ImportFiles", "All files"));
}

} // namespace

QString roadFileFilter()
{
    return filterOf(QCoreApplication::translate("ImportFiles", "Road files"), {vectorPatterns, osmPatterns});
}

QString peopleFileFilter()
{
    return filterOf(QCoreApplication::translate("ImportFiles", "Places, tables and rasters"),
                    {tablePatterns, vectorPatterns, rasterPatterns, osmPatterns});
}

QString damageFileFilter()
{
    return filterOf(QCoreApplication::translate("ImportFiles", "Hazard layers and tables"),
                    {vectorPatterns, rasterPatterns, tablePatterns});
}

QString askWhereRoadFileIs(const MissingRoadFile& missing, QWidget* parent)
{
    const QFileInfo was(missing.path);
    QMessageBox question(
        QMessageBox::Question, QCoreApplication::translate("ImportFiles", "The road file has moved"),
        QCoreApplication::translate("ImportFiles", "This scenario needs the road file %1, which is no longer in %2.")
            .arg(was.fileName(), QDir::toNativeSeparators(was.path())),
        QMessageBox::Cancel, parent);
    question.setTextFormat(Qt::PlainText);
    QPushButton* find =
        question.addButton(QCoreApplication::translate("ImportFiles", "Find it…"), QMessageBox::AcceptRole);
    question.setDefaultButton(find);
    question.exec();
    if (question.clickedButton() != find)
        return {};
    return QFileDialog::getOpenFileName(
        parent, QCoreApplication::translate("ImportFiles", "Where is %1 now?").arg(was.fileName()),
        was.dir().exists() ? was.path() : QString(), roadFileFilter());
}

} // namespace roadmend
