# Every source folder is one target, made by the functions here.

add_library(roadmend_options INTERFACE)
target_include_directories(roadmend_options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(roadmend_options INTERFACE
    BOOST_ALLOW_DEPRECATED_HEADERS QT_NO_FOREACH ROADMEND_VERSION="${PROJECT_VERSION}")
if(MSVC)
    target_compile_options(roadmend_options INTERFACE /W4 /utf-8 /bigobj)
    target_compile_definitions(roadmend_options INTERFACE NOMINMAX _USE_MATH_DEFINES)
else()
    # Designated initialisers leave fields at their defaults on purpose, and ids are signed so that -1 means none.
    target_compile_options(roadmend_options INTERFACE
        -Wall -Wextra -Wpedantic -Wno-missing-field-initializers -Wno-sign-compare)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 raises these falsely inside its own library and Boost once they are inlined.
    target_compile_options(roadmend_options INTERFACE -Wno-restrict -Wno-maybe-uninitialized)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang" AND Boost_VERSION VERSION_LESS 1.81
   AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 16 AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 20)
    # These versions of Boost do not parse without it.
    target_compile_options(roadmend_options INTERFACE -Wno-enum-constexpr-conversion)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    # Clang 19 reports what GCC 12's own library deprecates and uses, as in std::stable_sort.
    target_compile_options(roadmend_options INTERFACE -Wno-error=deprecated-declarations)
endif()
if(ROADMEND_SANITIZERS)
    target_compile_options(roadmend_options INTERFACE
        -fsanitize=${ROADMEND_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    target_link_options(roadmend_options INTERFACE -fsanitize=${ROADMEND_SANITIZERS})
endif()

# Gives `target` the sources of the current folder and its subfolders.
#   USES     folders that it may include, such as core/network; any other include fails the build
#   PUBLIC   libraries that its headers need
#   PRIVATE  libraries that only its sources need
#   PCH      headers to precompile
#   MOC      it declares Q_OBJECT classes
#   FORMS    it spends its time inside Qt, so optimising it harder would only slow the build
function(roadmend_fill_target target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "MOC;FORMS" "" "USES;PUBLIC;PRIVATE;PCH")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    list(TRANSFORM arg_USES REPLACE "^.*/" "roadmend_" OUTPUT_VARIABLE used_targets)
    target_sources(${target} PRIVATE ${sources})
    target_link_libraries(${target} PUBLIC roadmend_options ${used_targets} ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
    set_target_properties(${target} PROPERTIES AUTOMOC ${arg_MOC} OPTIMIZE_DEPENDENCIES ON AUTOGEN_ORIGIN_DEPENDS OFF)
    if(arg_FORMS AND NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
    endif()
    if(arg_PCH)
        target_precompile_headers(${target} PRIVATE ${arg_PCH})
    endif()

    list(JOIN arg_USES "|" allowed)
    add_custom_command(OUTPUT ${target}.layers
        COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR} "-DALLOWED=${folder}|${allowed}"
                -DSTAMP=${target}.layers -P ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake
        DEPENDS ${sources} COMMENT "Checking the includes of ${folder}" VERBATIM)
    add_custom_target(${target}_layers ALL DEPENDS ${target}.layers)
endfunction()

# A static library named after the current folder: core/network becomes roadmend_network.
function(roadmend_add_library)
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME name)
    add_library(roadmend_${name} STATIC)
    roadmend_fill_target(roadmend_${name} ${ARGN})
endfunction()

function(roadmend_add_executable target)
    add_executable(${target})
    roadmend_fill_target(${target} ${ARGN})
endfunction()

function(roadmend_add_subfolders)
    file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
    foreach(list IN LISTS lists)
        cmake_path(GET list PARENT_PATH folder)
        add_subdirectory(${folder})
    endforeach()
endfunction()
