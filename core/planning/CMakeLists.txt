roadmend_add_library(USES core/network core/scenario PRIVATE Boost::headers)
