roadmend_add_library(USES core/network core/scenario core/planning core/analysis core/io PUBLIC Qt6::Core)
