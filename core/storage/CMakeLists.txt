roadmend_add_library(USES core/network core/scenario core/event core/planning core/response core/formats core/importing)
