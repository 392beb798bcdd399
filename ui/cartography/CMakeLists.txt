roadmend_add_library(USES core/network core/scenario core/event core/planning core/response core/analysis core/exporting PUBLIC Qt6::Gui PRIVATE roadmend_resources
    PCH <QCoreApplication> <QPainter> <QPainterPath> <QDateTime> <QLocale>)
if(NOT MSVC)
    target_compile_options(roadmend_cartography PRIVATE -fno-math-errno -fno-trapping-math)
endif()
