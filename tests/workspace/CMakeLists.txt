roadmend_add_library(USES tests/support core/network core/io PUBLIC GDAL::GDAL)
