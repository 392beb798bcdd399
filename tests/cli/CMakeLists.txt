roadmend_add_tests()
add_dependencies(test_cli roadmend-cli)
