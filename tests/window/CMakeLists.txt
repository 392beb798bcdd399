roadmend_add_tests(
    USES core/network core/scenario core/event core/planning core/response core/formats ui/cartography ui/document ui/canvas ui/panels
         ui/printing ui/dialogs ui/window
    PRIVATE Qt6::Network PCH <QTest> <QSignalSpy> <QApplication> <QMainWindow> <QMenu> <QUndoStack> <QThreadPool>)
