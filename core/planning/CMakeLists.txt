roadmend_add_library(USES core/network core/scenario)
