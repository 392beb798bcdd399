roadmend_add_library(USES core/network core/io PUBLIC GDAL::GDAL)
