roadmend_add_library(USES core/network core/scenario core/planning core/io ui/cartography ui/backdrop
    PUBLIC Qt6::Gui PRIVATE Qt6::Svg
    PCH <QCoreApplication> <QPainter> <QDateTime> <QLocale> <QPageSize>)
