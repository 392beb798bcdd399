roadmend_add_tests(USES core/network core/scenario core/planning core/io tests/workspace
    PRIVATE PkgConfig::PROJ Qt6::Network PCH <QTest> <QJsonObject> <QJsonArray> <QJsonDocument>)
