roadmend_add_library(USES core/network
    PUBLIC Qt6::Core PRIVATE GDAL::GDAL PROJ::proj Uchardet::Uchardet PCH <QtCore> <ogrsf_frmts.h>)

file(GLOB word_lists CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/words/*.txt)
qt_add_resources(roadmend_formats words PREFIX /words BASE ${PROJECT_SOURCE_DIR}/resources/words FILES ${word_lists})
