roadmend_add_executable(bench_planning
    USES core/network core/scenario core/planning core/analysis tests/support tests/benchmarks/measuring)
