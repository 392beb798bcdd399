roadmend_add_tests(USES core/network core/scenario core/event core/planning core/response PCH <QTest>)
