roadmend_add_tests(USES core/network PCH <QTest>)
