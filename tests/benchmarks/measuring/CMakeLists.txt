roadmend_add_library(USES core/scenario core/formats core/storage)
