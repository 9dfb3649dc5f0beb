# Programs that print measurements. They are built and linted with the tests, but ctest does not run them.
function(sordino_add_bench target)
    add_executable(${target} ${ARGN})
    target_link_libraries(${target} PRIVATE sordino-test-support)
    sordino_compile_quickly(${target})
endfunction()

sordino_add_bench(bench-shipton shipton.cpp)
sordino_add_bench(bench-speed speed.cpp)
sordino_add_bench(bench-yoshizawa instruments.cpp yoshizawa.cpp)
if(SORDINO_GUI)
    sordino_add_bench(bench-window window_bench.cpp)
    target_link_libraries(bench-window PRIVATE window-test-support GTest::gtest_main)
endif()
