# The icon, the version and the manifest of both programs. scripts/windows/package gathers what they need to run.
enable_language(RC)
set(resources ${PROJECT_SOURCE_DIR}/resources/windows)
configure_file(${resources}/sordino.rc.in sordino.rc @ONLY)
foreach(program sordino sordino-cli)
    if(TARGET ${program})
        target_sources(${program} PRIVATE ${PROJECT_BINARY_DIR}/sordino.rc)
    endif()
endforeach()
