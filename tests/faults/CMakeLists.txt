roadmend_add_tests(
    USES core/scenario core/planning ui/printing ui/document tests/workspace)
add_dependencies(test_faults endless_writer)
