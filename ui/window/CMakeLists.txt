roadmend_add_library(MOC
    USES core/network core/scenario core/planning core/io ui/cartography ui/document ui/canvas ui/panels
         ui/importing ui/language ui/printing ui/output ui/questions
    PUBLIC Qt6::Widgets PRIVATE Qt6::PrintSupport roadmend_resources
    PCH <QApplication> <QMainWindow> <QMenu> <QMenuBar> <QTimer> <QUndoStack> <QThreadPool> <QSettings> <QFileDialog>
        <QMessageBox> <QLabel> <QToolBar>)
file(RELATIVE_PATH samples ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/roadmend/samples)
file(RELATIVE_PATH samples_from_build ${PROJECT_BINARY_DIR}/bin ${PROJECT_SOURCE_DIR}/sample_data)
target_compile_definitions(roadmend_window PRIVATE
    ROADMEND_INSTALLED_SAMPLES="${samples}" ROADMEND_BUILD_SAMPLES="${samples_from_build}")
if(NOT MSVC)
    # Menus spend their time inside Qt, so optimising them harder only slows the build.
    target_compile_options(roadmend_window PRIVATE $<$<CONFIG:Release>:-O1>)
endif()
