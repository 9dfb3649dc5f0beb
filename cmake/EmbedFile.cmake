# Gives `target` the function `std::string_view <name>()`, declared in `header`, which returns a file's bytes.
# A string literal compiles in a moment, where an array of numbers would take many seconds.
function(sordino_embed_file target file header name)
    cmake_path(GET file STEM stem)
    set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded_${stem}.cpp)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    if(${file} IS_NEWER_THAN ${source} OR ${CMAKE_CURRENT_FUNCTION_LIST_FILE} IS_NEWER_THAN ${source})
        file(SIZE ${file} size)
        file(READ ${file} bytes HEX)
        string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
        file(WRITE ${source}
            "#include \"${header}\"\n\nstd::string_view ${name}()\n{\n    return {\"${bytes}\", ${size}};\n}\n")
    endif()
    target_sources(${target} PRIVATE ${source})
    set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
