#pragma once

#include "core/formats/tables/Table.h"

#include <QStringList>

#include <vector>

namespace roadmend {

/// One choice that an import made, or was given.
struct ReadingLine {
    /// What changes it: an option of the command line, without its dashes. The settings of an ImportFile, such as
    /// "layer", take a prefix there.
    QString setting;
    /// Translated.
    QString label;
    QString value;
    /// A few of a column's values.
    QStringList samples;

    bool operator==(const ReadingLine&) const = default;
};

/// How a file was read, for the user to check.
struct Reading {
    std::vector<ReadingLine> lines;

    /// Adds nothing for an empty value, or for one that is there already.
    void add(const QString& setting, const QString& label, const QString& value, const QStringList& samples = {});
    void addColumn(const QString& setting, const QString& label, const Table& table, const QString& column);
};

} // namespace roadmend
