roadmend_add_executable(endless_writer
    USES core/scenario core/event core/planning core/response core/formats core/storage core/exporting ui/document)
