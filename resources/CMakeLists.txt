# Qt attaches resources to a library as objects of their own, so the library itself is empty.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(roadmend_resources STATIC ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
target_link_libraries(roadmend_resources PRIVATE Qt6::Core)

file(GLOB icons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.svg)
qt_add_resources(roadmend_resources icons PREFIX / FILES ${icons})

# Embedded, so that maps have every accented letter on machines with no fonts.
find_path(ROADMEND_FONT_DIR NotoSans-Regular.ttf PATHS /usr/share/fonts /usr/local/share/fonts
    PATH_SUFFIXES truetype/noto noto google-noto DOC "The folder of NotoSans-Regular.ttf and NotoSans-Bold.ttf")
if(ROADMEND_FONT_DIR)
    qt_add_resources(roadmend_resources fonts PREFIX /fonts BASE ${ROADMEND_FONT_DIR}
        FILES ${ROADMEND_FONT_DIR}/NotoSans-Regular.ttf ${ROADMEND_FONT_DIR}/NotoSans-Bold.ttf)
else()
    message(STATUS "Noto Sans was not found, so maps will use the system's font. ROADMEND_FONT_DIR names its folder.")
endif()
