# Gives `target` the function `std::string_view <name>()`, declared in `header`, which returns a file's bytes.
# The assembler takes them in at once, where a compiler needs many seconds for each megabyte.
function(sordino_embed_file target file header name)
    cmake_path(GET file STEM stem)
    set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded_${stem}.cpp)
    # How each kind of object file says "constant data".
    if(WIN32)
        set(section [[.section .rdata,\"dr\"]])
    elseif(APPLE)
        set(section .const)
    else()
        set(section ".section .rodata")
    endif()
    file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include "@header@"

asm("@section@\n"
    "embedded_@stem@_start: .incbin \"@file@\"\n"
    "embedded_@stem@_end:\n"
    ".text");

extern const char embedded_@stem@_start[] asm("embedded_@stem@_start");
extern const char embedded_@stem@_end[] asm("embedded_@stem@_end");

std::string_view @name@()
{
    return {embedded_@stem@_start, embedded_@stem@_end};
}
]])
    target_sources(${target} PRIVATE ${source})
    set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON OBJECT_DEPENDS ${file})
endfunction()
