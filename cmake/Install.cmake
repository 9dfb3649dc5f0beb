include(CMakePackageConfigHelpers)

set(resources ${PROJECT_SOURCE_DIR}/resources)
set(applicationId org.sordino.Sordino)

install(TARGETS sordino-cli)
install(FILES ${resources}/completion/sordino-cli.bash
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME sordino-cli)
install(FILES ${resources}/completion/sordino-cli.zsh
    DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions RENAME _sordino-cli)

function(sordino_install_compressed file folder)
    cmake_path(GET file FILENAME name)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    execute_process(COMMAND gzip -9nc ${file} OUTPUT_FILE ${PROJECT_BINARY_DIR}/${name}.gz
        COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${PROJECT_BINARY_DIR}/${name}.gz DESTINATION ${folder})
endfunction()
sordino_install_compressed(${resources}/manual/sordino-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)

set(docFolder ${CMAKE_INSTALL_DATADIR}/doc/sordino)
install(FILES README.md CHANGELOG.md ${resources}/package/copyright DESTINATION ${docFolder})
install(DIRECTORY docs DESTINATION ${docFolder})
sordino_install_compressed(${resources}/package/changelog ${docFolder})

if(SORDINO_GUI)
    install(TARGETS sordino)
    sordino_install_compressed(${resources}/manual/sordino.1 ${CMAKE_INSTALL_MANDIR}/man1)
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
