include(FindPackageHandleStandardArgs)

# The body of a find module for one library and one header: defines the target NAME::NAME.
# Further arguments go to find_path(). A macro, so that NAME_FOUND reaches find_package().
macro(roadmend_find_plain_library name library header)
    find_path(${name}_INCLUDE_DIR ${header} ${ARGN})
    find_library(${name}_LIBRARY ${library})
    find_package_handle_standard_args(${name} REQUIRED_VARS ${name}_LIBRARY ${name}_INCLUDE_DIR)
    if(${name}_FOUND AND NOT TARGET ${name}::${name})
        add_library(${name}::${name} UNKNOWN IMPORTED)
        set_target_properties(${name}::${name} PROPERTIES
            IMPORTED_LOCATION ${${name}_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${${name}_INCLUDE_DIR})
    endif()
endmacro()
