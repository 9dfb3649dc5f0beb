# Programs that print measurements. They are built and linted with the tests, but ctest does not run them.
function(sordino_add_bench target)
    add_executable(${target} ${ARGN})
    target_link_libraries(${target} PRIVATE sordino-test-support)
    sordino_compile_quickly(${target})
endfunction()
