roadmend_add_library(USES core/scenario core/io)
