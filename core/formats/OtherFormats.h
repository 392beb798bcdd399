#pragma once

#include <QString>

namespace roadmend {

/// Throws a FileError that names the format and what to convert it to, when the file is of a well-known kind that
/// Roadmend does not read. Otherwise such a file would be called damaged.
void refuseOtherFormats(const QString& path);

} // namespace roadmend
