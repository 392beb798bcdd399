# libosmium and protozero are headers only. They need these three libraries for XML, PBF and compressed files.
find_path(Osmium_INCLUDE_DIR osmium/version.hpp)
find_path(Protozero_INCLUDE_DIR protozero/version.hpp)
find_package(EXPAT QUIET)
find_package(ZLIB QUIET)
find_package(BZip2 QUIET)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Osmium
    REQUIRED_VARS Osmium_INCLUDE_DIR Protozero_INCLUDE_DIR EXPAT_FOUND ZLIB_FOUND BZIP2_FOUND)
if(Osmium_FOUND AND NOT TARGET Osmium::Osmium)
    add_library(Osmium::Osmium INTERFACE IMPORTED)
    target_include_directories(Osmium::Osmium INTERFACE ${Osmium_INCLUDE_DIR} ${Protozero_INCLUDE_DIR})
    target_link_libraries(Osmium::Osmium INTERFACE EXPAT::EXPAT ZLIB::ZLIB BZip2::BZip2 Threads::Threads)
endif()
