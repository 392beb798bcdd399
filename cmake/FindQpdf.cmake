find_path(Qpdf_INCLUDE_DIR qpdf/qpdf-c.h)
find_library(Qpdf_LIBRARY qpdf)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Qpdf REQUIRED_VARS Qpdf_LIBRARY Qpdf_INCLUDE_DIR)
if(Qpdf_FOUND AND NOT TARGET Qpdf::Qpdf)
    add_library(Qpdf::Qpdf UNKNOWN IMPORTED)
    set_target_properties(Qpdf::Qpdf PROPERTIES
        IMPORTED_LOCATION ${Qpdf_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${Qpdf_INCLUDE_DIR})
endif()
