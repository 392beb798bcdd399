include(PlainLibrary)
roadmend_find_plain_library(Uchardet uchardet uchardet.h PATH_SUFFIXES uchardet)
