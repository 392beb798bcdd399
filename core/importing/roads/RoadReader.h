#pragma once

#include "core/importing/roads/RoadSource.h"
#include "core/importing/roads/Roads.h"
#include "core/network/Task.h"

namespace roadmend {

/// What the files turned out to hold, for a dialog to offer. It is filled as far as the reading gets.
struct RoadFacts {
    struct Value {
        int lines = 0;
        /// In km/h; 0 for a class that is left out, or a code that is not known.
        double speed = 0;
    };

    /// For each file, its layers that may hold roads.
    std::vector<QStringList> layers;
    QStringList fields;
    /// The settings with the first guesses, for when the reading stops at a question.
    RoadSource guessed;

    QMap<QString, Value> classes;
    QMap<QString, Value> speedCodes;
    int ferryLines = 0;
    int restrictedLines = 0;
    bool hasMValues = false;
    QStringList postFields;
    /// A few names and classes with accents, by which to judge the encoding.
    QStringList sampleTexts;
};

/// Reads the files and builds their junctions. Throws UnclearCrs, OpenQuestion, other FileErrors, and Cancelled.
Roads readRoads(const RoadSource& source, const Task& task = {}, RoadFacts* facts = nullptr);

} // namespace roadmend
