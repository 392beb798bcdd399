roadmend_add_tests(USES core/network core/scenario core/planning core/response PCH <QTest>)
