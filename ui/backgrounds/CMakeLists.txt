roadmend_add_library(
    USES core/network core/formats core/importing core/storage ui/cartography ui/printing PUBLIC Qt6::Gui)
