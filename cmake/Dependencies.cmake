# The least versions are those of Debian 12.

find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(GDAL 3.6 REQUIRED)
find_package(PROJ 9.1 REQUIRED MODULE)
find_package(Uchardet REQUIRED)
find_package(QRencode REQUIRED MODULE)
find_package(Qpdf REQUIRED MODULE)
find_package(Osmium REQUIRED MODULE)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Svg Network PrintSupport LinguistTools)
