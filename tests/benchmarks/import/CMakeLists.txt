roadmend_add_executable(bench_import USES core/network core/io tests/benchmarks/measuring PRIVATE GDAL::GDAL)
