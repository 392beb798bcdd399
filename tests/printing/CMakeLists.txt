roadmend_add_tests(USES core/network core/scenario core/planning core/io ui/cartography ui/printing tests/workspace)
