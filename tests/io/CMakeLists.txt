roadmend_add_tests(USES core/network core/scenario core/planning core/io PRIVATE GDAL::GDAL PkgConfig::PROJ Qt6::Network
    PCH <QTest> <QJsonObject> <QJsonArray> <QJsonDocument>)
set_target_properties(test_io PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
