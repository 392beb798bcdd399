roadmend_add_executable(endless_writer
    USES core/scenario core/planning core/formats core/storage core/exporting ui/document)
