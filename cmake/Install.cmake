include(CMakePackageConfigHelpers)

set(resources ${PROJECT_SOURCE_DIR}/resources)
set(applicationId org.sordino.Sordino)

install(TARGETS sordino-cli)
install(FILES ${resources}/completion/sordino-cli.bash
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME sordino-cli)
install(FILES ${resources}/completion/sordino-cli.zsh
    DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions RENAME _sordino-cli)

# sordino_install_manual(NAME) compresses resources/manual/NAME.1.
function(sordino_install_manual name)
    set(page ${resources}/manual/${name}.1)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
    execute_process(COMMAND gzip -9nc ${page} OUTPUT_FILE ${PROJECT_BINARY_DIR}/${name}.1.gz
        COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${PROJECT_BINARY_DIR}/${name}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endfunction()
sordino_install_manual(sordino-cli)

set(docFolder ${CMAKE_INSTALL_DATADIR}/doc/sordino)
install(FILES README.md ${resources}/package/copyright DESTINATION ${docFolder})
install(DIRECTORY docs DESTINATION ${docFolder})

if(SORDINO_GUI)
    install(TARGETS sordino)
    sordino_install_manual(sordino)
    install(FILES ${resources}/package/${applicationId}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES ${resources}/package/${applicationId}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES ${resources}/package/${applicationId}.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES ${resources}/icons/sordino.svg
        DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps RENAME ${applicationId}.svg)
    foreach(size 48 128)
        install(FILES ${resources}/package/icon-${size}.png
            DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/${size}x${size}/apps RENAME ${applicationId}.png)
    endforeach()
endif()

set(packageFolder ${CMAKE_INSTALL_LIBDIR}/cmake/Sordino)
install(TARGETS sordino-library EXPORT Sordino FILE_SET HEADERS INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT Sordino NAMESPACE Sordino:: FILE SordinoConfig.cmake DESTINATION ${packageFolder})
write_basic_package_version_file(SordinoConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/SordinoConfigVersion.cmake DESTINATION ${packageFolder})
