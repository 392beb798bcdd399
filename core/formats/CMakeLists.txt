roadmend_add_library(USES core/network
    PUBLIC Qt6::Core PRIVATE GDAL::GDAL PROJ::proj Uchardet::Uchardet PCH <QtCore> <ogrsf_frmts.h>)
