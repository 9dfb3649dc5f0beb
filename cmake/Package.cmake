set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME sordino)
set(CPACK_PACKAGE_CONTACT "The Sordino project <maintainers@sordino.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "audio editor that removes noise from speech and music")
set(CPACK_PACKAGE_DESCRIPTION [[
Open a recording or a video, click Denoise, listen to the difference, and
export it. Methods can be compared side by side, and hum and clicks
repaired.

It has the editor, the sordino-cli command, and a library for other programs.]])
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# The library must be entered in the loader's cache.
file(WRITE ${PROJECT_BINARY_DIR}/triggers "activate-noawait ldconfig\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_BINARY_DIR}/triggers)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
if(SORDINO_GUI)
    # What Qt loads at run time, and no linker can tell.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS
        "hicolor-icon-theme, qt6-qpa-plugins, qt6-translations-l10n")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "pipewire-pulse | pulseaudio, qt6-wayland")
endif()

include(CPack)
