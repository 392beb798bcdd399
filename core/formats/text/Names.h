#pragma once

#include <QStringList>

namespace roadmend {

/// In lower case, with only letters and digits, and no accents: "Počet obyvatel" gives "pocetobyvatel".
QString foldName(const QString& name);

/// The position of a name, whatever its case, or -1.
int indexOfName(const QStringList& names, const QString& name);

} // namespace roadmend
