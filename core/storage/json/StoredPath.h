#pragma once

#include <QString>

namespace roadmend {

/// How a scenario at `scenarioPath` refers to a file: relative to its own folder.
QString toStoredPath(const QString& path, const QString& scenarioPath);
/// The absolute path. Backslashes, as Windows users type them, are understood everywhere.
QString fromStoredPath(const QString& stored, const QString& scenarioPath);
/// True for an address, one of GDAL's virtual paths or a network share, which a file must not make us open.
bool leadsToNetwork(const QString& stored);

} // namespace roadmend
