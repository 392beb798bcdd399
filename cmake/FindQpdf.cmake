include(PlainLibrary)
roadmend_find_plain_library(Qpdf qpdf qpdf/qpdf-c.h)
