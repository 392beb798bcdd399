roadmend_add_tests(
    USES core/network core/scenario core/event core/planning core/response core/formats core/importing core/storage core/exporting
         tests/workspace
    PRIVATE PROJ::proj Qt6::Network PCH <QTest> <QJsonObject> <QJsonArray> <QJsonDocument>)
