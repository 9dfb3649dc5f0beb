add_library(sordino-wording STATIC wording/verdict_wording.cpp wording/wording.cpp)
target_link_libraries(sordino-wording PUBLIC sordino-core)

add_subdirectory(cli)
add_subdirectory(library)
if(SORDINO_GUI)
    add_subdirectory(gui)
endif()
