include(PlainLibrary)
roadmend_find_plain_library(QRencode qrencode qrencode.h)
