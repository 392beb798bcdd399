roadmend_add_executable(bench_import USES core/network core/io PRIVATE GDAL::GDAL)
