roadmend_add_tests(
    USES core/network core/scenario core/formats ui/dialogs)
