roadmend_add_library(USES core/network
    PUBLIC Qt6::Core PRIVATE GDAL::GDAL PROJ::proj Uchardet::Uchardet Osmium::Osmium PCH <QtCore> <ogrsf_frmts.h>)
# libosmium is slow to compile, and has global names of its own.
set_source_files_properties(osm/OsmObjects.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB word_lists CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/words/*.t[xs][tv])
qt_add_resources(roadmend_formats words PREFIX /words BASE ${PROJECT_SOURCE_DIR}/resources/words FILES ${word_lists})
