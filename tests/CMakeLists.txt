find_package(Qt6 REQUIRED COMPONENTS Test)

# One program per test folder, holding all of its QtTest classes; CTest runs each FooTest.cpp on its own.
function(roadmend_add_tests)
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME name)
    roadmend_add_executable(test_${name} MOC ${ARGN} USES tests/support PRIVATE Qt6::Test)
    set_target_properties(test_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    # The tests spend their time in the libraries, so optimising them only slows the build.
    target_compile_options(test_${name} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    file(GLOB_RECURSE suites CONFIGURE_DEPENDS *Test.cpp)
    foreach(suite IN LISTS suites)
        cmake_path(GET suite STEM class)
        add_test(NAME ${name}.${class} COMMAND test_${name} ${class})
        set_tests_properties(${name}.${class} PROPERTIES SKIP_REGULAR_EXPRESSION "SKIP +: [A-Za-z]+::initTestCase")
    endforeach()
endfunction()

roadmend_add_subfolders()
