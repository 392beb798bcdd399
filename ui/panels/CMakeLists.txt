roadmend_add_library(MOC USES core/network core/scenario core/planning core/io ui/cartography ui/document ui/canvas
    PUBLIC Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg roadmend_resources
    PCH <QApplication> <QPainter> <QTimer> <QUndoStack> <QThreadPool> <QBoxLayout> <QFormLayout> <QLabel> <QComboBox>
        <QSpinBox> <QCheckBox> <QPushButton> <QToolButton> <QTableView> <QHeaderView> <QMouseEvent>)
if(NOT MSVC)
    # Forms spend their time inside Qt, so optimising them harder only slows the build.
    target_compile_options(roadmend_panels PRIVATE $<$<CONFIG:Release>:-O1>)
endif()
