# Core and its English, behind the one header that is installed. It is shared and exports nothing else, so a
# program that uses it needs none of core's dependencies to build.
add_library(sordino-library SHARED sordino.cpp)
add_library(Sordino::Core ALIAS sordino-library)
target_sources(sordino-library PUBLIC FILE_SET HEADERS BASE_DIRS include FILES include/sordino/sordino.h)
target_compile_features(sordino-library PUBLIC cxx_std_20)
target_link_libraries(sordino-library PRIVATE sordino-wording)
if(NOT APPLE)
    target_link_options(sordino-library PRIVATE LINKER:--exclude-libs,ALL LINKER:--no-undefined)
endif()
set_target_properties(sordino-library PROPERTIES
    OUTPUT_NAME sordino
    EXPORT_NAME Core
    VERSION ${PROJECT_VERSION}
    SOVERSION 1
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON)
sordino_compile_quickly(sordino-library)
