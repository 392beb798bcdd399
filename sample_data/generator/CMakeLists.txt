roadmend_add_executable(make_samples
    USES core/network core/scenario core/formats core/importing core/storage PRIVATE GDAL::GDAL)
set_target_properties(make_samples PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tools UNITY_BUILD ON
    UNITY_BUILD_BATCH_SIZE 0)
