roadmend_add_executable(roadmend-cli
    USES core/network core/scenario core/event core/planning core/response core/analysis core/formats core/importing core/storage
         core/exporting ui/language ui/cartography ui/printing
    PCH <QCommandLineParser> <QJsonObject> <QJsonArray> <QJsonDocument> <QTextStream>)
