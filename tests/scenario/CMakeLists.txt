roadmend_add_tests(USES core/network core/scenario PCH <QTest>)
