roadmend_add_library(MOC
    USES core/network core/scenario core/planning core/analysis core/io core/reports ui/cartography ui/document ui/canvas
         ui/panels
    PUBLIC Qt6::Widgets Qt6::Charts
    PCH <QApplication> <QDialog> <QPainter> <QUndoStack> <QTimer> <QThreadPool> <QBoxLayout> <QLabel> <QSpinBox> <QTableView>)
