roadmend_add_subfolders()
