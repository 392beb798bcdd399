roadmend_add_library(USES core/network core/scenario core/planning
    PUBLIC Qt6::Core PRIVATE GDAL::GDAL PkgConfig::PROJ PkgConfig::UCHARDET Boost::headers
    PCH <QtCore> <ogrsf_frmts.h>)
