roadmend_add_library(MOC USES core/network core/scenario core/planning core/io ui/cartography ui/printing ui/document ui/panels
    PUBLIC Qt6::Widgets PRIVATE Qt6::PrintSupport
    PCH <QApplication> <QDialog> <QPainter> <QUndoStack> <QBoxLayout> <QFormLayout> <QComboBox> <QPushButton>)
