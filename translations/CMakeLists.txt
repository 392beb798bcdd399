# Linking roadmend_translations embeds each roadmend_LANGUAGE.ts as :/i18n/roadmend_LANGUAGE.qm.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(roadmend_translations STATIC ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
target_link_libraries(roadmend_translations PRIVATE Qt6::Core)

file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)
qt_add_resources(roadmend_translations translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
