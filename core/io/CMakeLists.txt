roadmend_add_library(USES core/network core/scenario core/planning
    PUBLIC Qt6::Core PRIVATE GDAL::GDAL PkgConfig::PROJ PkgConfig::UCHARDET Boost::headers
    PCH <QtCore> <ogrsf_frmts.h>)
# Its many small sources spend most of their compile time on the same Qt templates.
if(NOT CMAKE_UNITY_BUILD)
    set_target_properties(roadmend_io PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources roadmend_io SOURCES)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endif()
