roadmend_add_library(MOC FORMS
    USES core/network core/scenario core/event core/planning core/response core/formats core/importing core/storage
         ui/cartography ui/printing ui/document ui/canvas
    PUBLIC Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg roadmend_resources
    PCH <QApplication> <QPainter> <QTimer> <QUndoStack> <QThreadPool> <QBoxLayout> <QFormLayout> <QLabel> <QComboBox>
        <QSpinBox> <QCheckBox> <QPushButton> <QToolButton> <QTableView> <QHeaderView> <QMouseEvent>)
