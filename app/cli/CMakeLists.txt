roadmend_add_executable(roadmend-cli USES core/network core/scenario core/planning core/io ui/cartography
    PCH <QCommandLineParser> <QJsonObject> <QJsonArray> <QJsonDocument> <QTextStream>)
