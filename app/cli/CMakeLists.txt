roadmend_add_executable(roadmend-cli
    USES core/network core/scenario core/planning core/io core/analysis core/reports ui/cartography ui/language ui/printing
    PCH <QCommandLineParser> <QJsonObject> <QJsonArray> <QJsonDocument> <QTextStream>)
