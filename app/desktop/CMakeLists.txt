roadmend_add_executable(roadmend USES core/io ui/window)
set_target_properties(roadmend PROPERTIES WIN32_EXECUTABLE ON)
