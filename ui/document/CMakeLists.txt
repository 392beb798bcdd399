roadmend_add_library(MOC
    USES core/network core/scenario core/event core/planning core/response core/exporting core/formats core/importing core/storage ui/cartography PUBLIC Qt6::Gui
    PCH <QObject> <QTimer> <QUndoStack> <QThread> <QDir> <QFont> <QColor>)
