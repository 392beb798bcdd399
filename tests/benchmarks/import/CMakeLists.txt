roadmend_add_executable(bench_import
    USES core/network core/formats core/importing tests/benchmarks/measuring PRIVATE GDAL::GDAL)
