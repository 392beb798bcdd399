# Debian 12 ships no CMake package for PROJ, and Windows has no pkg-config.

find_path(PROJ_INCLUDE_DIR proj.h)
find_library(PROJ_LIBRARY NAMES proj proj_9)
if(PROJ_INCLUDE_DIR)
    file(STRINGS ${PROJ_INCLUDE_DIR}/proj.h PROJ_VERSION REGEX "^#define PROJ_VERSION_(MAJOR|MINOR|PATCH) ")
    list(TRANSFORM PROJ_VERSION REPLACE "[^0-9]" "")
    list(JOIN PROJ_VERSION "." PROJ_VERSION)
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(PROJ REQUIRED_VARS PROJ_LIBRARY PROJ_INCLUDE_DIR VERSION_VAR PROJ_VERSION)
if(PROJ_FOUND AND NOT TARGET PROJ::proj)
    add_library(PROJ::proj UNKNOWN IMPORTED)
    set_target_properties(PROJ::proj PROPERTIES
        IMPORTED_LOCATION ${PROJ_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${PROJ_INCLUDE_DIR})
endif()
