#include "core/formats/tables/Workbook.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/tables/Csv.h"
#include "core/formats/tables/Xlsx.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/vector/Archive.h"

#include <array>
#include <ogrsf_frmts.h>

namespace roadmend {
namespace {

std::vector<WorkbookSheet> sheetsFromGdal(const QString& path, const QByteArray& driver)
{
    const CPLConfigOptionSetter noHeaders("OGR_" + driver + "_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter allText("OGR_" + driver + "_FIELD_TYPES", "STRING", false);
    // The drivers go by the name's ending, which may be false. That for XLS reads real files only.
    const MemoryFolder folder;
    const QString readable = driver == "ODS" ? folder.write("book.ods", readWholeFile(path, limits::tableBytes)) : path;
    const GdalErrors errors;
    const std::array<const char*, 2> drivers{driver.constData(), nullptr};
    const GDALDatasetUniquePtr workbook(GDALDataset::Open(qUtf8Printable(readable), GDAL_OF_VECTOR, drivers.data()));
    if (!workbook)
        throw FileError(FileText::tr("%1 is not a workbook that Roadmend reads, or it has a password. Save it as XLSX "
                                     "or CSV.")
                            .arg(shownPath(path)));
    std::vector<WorkbookSheet> sheets;
    for (OGRLayer* layer : workbook->GetLayers()) {
        WorkbookSheet& sheet = sheets.emplace_back(WorkbookSheet{QString::fromUtf8(layer->GetName())});
        for (const auto& feature : layer) {
            TableRow row{static_cast<int>(feature->GetFID())};
            for (int column = 0; column < feature->GetFieldCount(); ++column)
                row.cells.append(QString::fromUtf8(feature->GetFieldAsString(column)));
            appendRow(sheet.rows, std::move(row));
        }
    }
    errors.throwIfDamaged(path);
    return sheets;
}

bool isOldExcel(const QByteArray& start)
{
    return start.startsWith("\xd0\xcf\x11\xe0");
}

} // namespace

bool isWorkbook(const QByteArray& start)
{
    return start.startsWith("PK\x03\x04") || isOldExcel(start);
}

std::vector<WorkbookSheet> readWorkbook(const QString& path)
{
    if (isOldExcel(readVirtualFile(path, 4)))
        return sheetsFromGdal(path, "XLS");
    return listZip(path, limits::unzippedWorkbookBytes).contains("xl/workbook.xml") ? readXlsx(path)
                                                                                    : sheetsFromGdal(path, "ODS");
}

} // namespace roadmend
