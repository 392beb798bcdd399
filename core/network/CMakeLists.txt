roadmend_add_library(PUBLIC Threads::Threads PRIVATE Boost::headers)
