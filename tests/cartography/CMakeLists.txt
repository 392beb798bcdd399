roadmend_add_tests(USES core/network core/scenario core/planning ui/cartography PRIVATE roadmend_translations
    PCH <QTest> <QPainter>)
