#include "core/io/ImportFile.h"

#include "core/io/raster/RasterFile.h"
#include "core/io/tables/Table.h"

namespace roadmend {

FileFacts::Kind kindOfFile(const QString& path)
{
    if (isRasterFile(path))
        return FileFacts::Kind::Raster;
    return isTableFile(path) ? FileFacts::Kind::Table : FileFacts::Kind::Vector;
}

} // namespace roadmend
