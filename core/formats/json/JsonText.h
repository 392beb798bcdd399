#pragma once

#include <QJsonObject>

namespace roadmend {

/// The object in a JSON file, however a text editor saved it. Throws FileError with the line of the fault.
QJsonObject readJsonFile(const QString& path);

/// JSON for people to read and compare: the `leadingKeys` first, and one line for each item of a list.
QByteArray toReadableJson(const QJsonObject& object, const QStringList& leadingKeys);

/// Adds the keys that a file had beyond those that this version reads.
QJsonObject withUnknownKeys(QJsonObject known, QByteArrayView unknownKeys);

} // namespace roadmend
