#include "core/importing/ImportFile.h"

#include "core/formats/raster/RasterFile.h"
#include "core/formats/tables/Table.h"

namespace roadmend {

FileFacts::Kind kindOfFile(const QString& path)
{
    if (isRasterFile(path))
        return FileFacts::Kind::Raster;
    return isTableFile(path) ? FileFacts::Kind::Table : FileFacts::Kind::Vector;
}

} // namespace roadmend
