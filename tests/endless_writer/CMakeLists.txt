roadmend_add_executable(endless_writer USES core/scenario core/planning core/io ui/document)
