#pragma once

#include <QStringList>

#include <optional>

namespace roadmend {

/// A file of people or damage, and how to read it. What is left unset is guessed; an empty field is not used.
struct ImportFile {
    QString path;
    /// Or a workbook's sheet.
    QString layer;
    QString crs;
    QString encoding;
    /// A table's coordinates.
    std::optional<QString> xField;
    std::optional<QString> yField;
};

/// What such a file turned out to hold, for a dialog to offer. It is filled as far as the reading gets.
struct FileFacts {
    enum class Kind { Unknown, Table, Vector, Raster };

    Kind kind = Kind::Unknown;
    QStringList layers;
    QStringList fields;
};

/// Throws FileError when there is no such file.
FileFacts::Kind kindOfFile(const QString& path);

} // namespace roadmend
