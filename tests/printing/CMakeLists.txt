roadmend_add_tests(
    USES core/network core/scenario core/planning core/formats ui/cartography ui/printing tests/workspace)
