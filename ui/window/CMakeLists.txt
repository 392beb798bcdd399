roadmend_add_library(MOC FORMS
    USES core/network core/scenario core/event core/planning core/response core/formats core/importing core/storage core/exporting ui/language
         ui/cartography ui/printing ui/document ui/canvas ui/panels ui/dialogs
    PUBLIC Qt6::Widgets PRIVATE Qt6::PrintSupport roadmend_resources
    PCH <QApplication> <QMainWindow> <QMenu> <QMenuBar> <QTimer> <QUndoStack> <QThreadPool> <QSettings> <QFileDialog>
        <QMessageBox> <QLabel> <QToolBar>)
file(RELATIVE_PATH samples ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/roadmend/samples)
file(RELATIVE_PATH samples_from_build ${PROJECT_BINARY_DIR}/bin ${PROJECT_SOURCE_DIR}/sample_data)
target_compile_definitions(roadmend_window PRIVATE
    ROADMEND_INSTALLED_SAMPLES="${samples}" ROADMEND_BUILD_SAMPLES="${samples_from_build}")

# Built in, so that Help needs neither a network nor a browser.
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(roadmend_window manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}/docs FILES ${manual})
