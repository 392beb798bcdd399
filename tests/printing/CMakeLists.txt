roadmend_add_tests(
    USES core/network core/scenario core/planning core/formats core/exporting ui/cartography ui/printing tests/workspace)
add_dependencies(test_printing roadmend-cli)
