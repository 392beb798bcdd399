roadmend_add_library(USES core/network core/scenario core/importing PUBLIC Qt6::Test PRIVATE Qt6::Widgets)
target_compile_definitions(roadmend_support PRIVATE
    ROADMEND_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ROADMEND_BIN_DIR="${PROJECT_BINARY_DIR}/bin")
# Its main() must stay an object of its own, so that benchmarks can link the rest.
set_source_files_properties(SuiteRunner.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
