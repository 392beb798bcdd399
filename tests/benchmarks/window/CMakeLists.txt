roadmend_add_executable(bench_window
    USES core/network core/scenario core/planning ui/cartography ui/document ui/canvas ui/window
         tests/benchmarks/measuring)
