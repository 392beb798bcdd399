roadmend_add_library(USES core/network core/io ui/cartography PUBLIC Qt6::Gui)
