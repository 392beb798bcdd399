#pragma once

#include "core/network/Task.h"

#include <QString>

#include <vector>

namespace roadmend {

enum class FileRole { Roads, People, Damage, Background };

/// What a file may be for, the likeliest first. More than one means that the user has to be asked.
/// Throws FileError and Cancelled.
std::vector<FileRole> likelyRolesOf(const QString& path, const Task& task = {});

} // namespace roadmend
