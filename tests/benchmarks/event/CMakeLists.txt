roadmend_add_executable(bench_event
    USES core/scenario core/event core/planning core/response core/storage ui/cartography tests/benchmarks/measuring)
