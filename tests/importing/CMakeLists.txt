roadmend_add_tests(USES core/network core/scenario core/io ui/importing)
