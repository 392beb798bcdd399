roadmend_add_library(
    USES core/network core/scenario core/event core/planning core/response core/formats core/importing core/storage core/exporting ui/cartography
         ui/backgrounds
    PUBLIC Qt6::Gui PRIVATE Qt6::Svg QRencode::QRencode Qpdf::Qpdf
    PCH <QCoreApplication> <QPainter> <QDateTime> <QLocale> <QPageSize>)
