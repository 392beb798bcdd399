roadmend_add_executable(roadmend USES core/formats core/storage ui/window)
set_target_properties(roadmend PROPERTIES WIN32_EXECUTABLE ON)
