roadmend_add_library(
    USES core/network core/formats core/importing core/storage tests/support PUBLIC GDAL::GDAL)
