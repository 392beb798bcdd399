# What `cmake --install` and the Debian package hold. Icons, fonts and translations are inside the programs.

install(TARGETS roadmend roadmend-cli)
install(DIRECTORY sample_data/region sample_data/sioux-falls DESTINATION ${CMAKE_INSTALL_DATADIR}/roadmend/samples)
set(documents ${CMAKE_INSTALL_DATAROOTDIR}/doc/roadmend)
install(FILES README.md DESTINATION ${documents})
install(FILES sample_data/README.md DESTINATION ${documents}/sample_data)
install(FILES tests/files/fixtures/every-key.roadmend DESTINATION ${documents}/tests/files/fixtures)
install(DIRECTORY docs DESTINATION ${documents} PATTERN man EXCLUDE PATTERN make-pictures EXCLUDE)

# The embedded font's licence must travel with the programs.
find_file(ROADMEND_FONT_LICENCE NAMES OFL.txt copyright PATHS ${ROADMEND_FONT_DIR} /usr/share/doc/fonts-noto-core
    NO_DEFAULT_PATH DOC "The Open Font License, as it came with Noto Sans")
if(ROADMEND_FONT_DIR AND ROADMEND_FONT_LICENCE)
    install(FILES ${ROADMEND_FONT_LICENCE} DESTINATION ${documents} RENAME NotoSans-licence.txt)
elseif(ROADMEND_FONT_DIR)
    message(WARNING "The licence of Noto Sans was not found. Set ROADMEND_FONT_LICENCE before you pass the programs on.")
endif()

if(UNIX AND NOT APPLE)
    set(share ${CMAKE_INSTALL_DATAROOTDIR})
    install(FILES resources/linux/roadmend.desktop DESTINATION ${share}/applications)
    install(FILES resources/linux/roadmend.xml DESTINATION ${share}/mime/packages)
    install(FILES resources/linux/org.roadmend.roadmend.metainfo.xml DESTINATION ${share}/metainfo)
    install(FILES resources/icons/roadmend.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
    install(FILES docs/man/roadmend.1 docs/man/roadmend-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME roadmend)
set(CPACK_PACKAGE_CONTACT "Roadmend maintainers" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION "Chooses the repairs that reconnect a region after a flood or landslides,
and prints a map and a work order for each crew.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while running, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, shared-mime-info, hicolor-icon-theme")
# Names in scripts that the embedded font lacks.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-core, fonts-noto-cjk")
include(CPack)
