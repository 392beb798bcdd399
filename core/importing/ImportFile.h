#pragma once

#include "core/importing/Reading.h"

#include <QStringList>

#include <optional>

namespace roadmend {

/// A file of people or damage, and how to read it. What is left unset is guessed; an empty field is not used.
struct ImportFile {
    QString path;
    /// Or a workbook's sheet. Empty for all that fit.
    QString layer;
    QString crs;
    QString encoding;
    /// A table's coordinates.
    std::optional<QString> xField;
    std::optional<QString> yField;
    /// Whether one cell that holds both has the latitude first.
    std::optional<bool> latitudeFirst;
    /// A raster's band, by name or number.
    QString band;
};

/// What such a file turned out to hold, for a dialog to offer. It is filled as far as the reading gets.
struct FileFacts {
    enum class Kind { Unknown, Table, Vector, Raster };

    Kind kind = Kind::Unknown;
    QStringList layers;
    QStringList fields;
    QStringList bands;
    /// Of a file that it is joined to.
    QStringList joinFields;
    Reading reading;
};

/// Throws FileError when there is no such file.
FileFacts::Kind kindOfFile(const QString& path);

} // namespace roadmend
