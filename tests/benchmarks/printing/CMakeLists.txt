roadmend_add_executable(bench_printing USES core/planning ui/printing tests/benchmarks/measuring)
