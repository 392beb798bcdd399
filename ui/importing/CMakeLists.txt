roadmend_add_library(MOC USES core/network core/scenario core/planning core/io PUBLIC Qt6::Widgets)
# Its sources all include the same widgets, so one translation unit builds several times faster.
set_target_properties(roadmend_importing PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
if(NOT MSVC)
    target_compile_options(roadmend_importing PRIVATE $<$<CONFIG:Release>:-O1>)
endif()
