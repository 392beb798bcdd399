roadmend_add_tests(USES core/scenario core/planning core/io ui/document ui/printing tests/workspace)
add_dependencies(test_faults endless_writer)
