# The icon, the version and the manifest of both programs. scripts/windows/package gathers what they need to run.
enable_language(RC)
set(resources ${PROJECT_SOURCE_DIR}/resources/windows)
configure_file(${resources}/sordino.rc.in sordino.rc @ONLY)
# A target of its own, since windres hands a program's definitions to a shell unquoted.
add_library(sordino-resources OBJECT ${PROJECT_BINARY_DIR}/sordino.rc)
foreach(program sordino sordino-cli)
    if(TARGET ${program})
        target_sources(${program} PRIVATE $<TARGET_OBJECTS:sordino-resources>)
    endif()
endforeach()
