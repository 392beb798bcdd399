roadmend_add_library(MOC FORMS
    USES core/network core/scenario core/event core/planning core/response core/analysis core/formats core/importing core/storage core/exporting
         ui/cartography ui/printing ui/document ui/canvas ui/panels
    PUBLIC Qt6::Widgets Qt6::Charts PRIVATE Qt6::PrintSupport
    PCH <QApplication> <QDialog> <QPainter> <QUndoStack> <QTimer> <QThreadPool> <QBoxLayout> <QFormLayout> <QLabel>
        <QSpinBox> <QComboBox> <QPushButton> <QTableView>)
