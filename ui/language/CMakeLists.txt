roadmend_add_library(PUBLIC Qt6::Core PRIVATE roadmend_translations)
