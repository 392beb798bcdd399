roadmend_add_library(USES core/network PRIVATE Boost::headers)
