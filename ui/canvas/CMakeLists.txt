roadmend_add_library(MOC
    USES core/network core/scenario core/planning core/analysis core/formats core/importing ui/cartography ui/backgrounds
         ui/document
    PUBLIC Qt6::Widgets PRIVATE Qt6::Network
    PCH <QWidget> <QPainter> <QMouseEvent> <QTimer> <QUndoStack> <QThreadPool> <QCoreApplication>)
