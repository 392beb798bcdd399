#pragma once

#include "core/storage/ScenarioFile.h"

#include <QSet>

namespace roadmend {

/// Vets the files that one command will write, before it writes any. Each claim throws FileError for a file that the
/// scenario reads, that was claimed before, or that has no folder.
class OutputCheck {
public:
    OutputCheck() = default;
    OutputCheck(const ScenarioFile& scenarioFile, const QString& scenarioPath);

    void addInput(const QString& path);

    /// A file that the user has named. It replaces anything but a scenario.
    void claim(const QString& path);
    /// The same, with the files that the ending's format puts beside it.
    void claimExport(const QString& path);
    void claimScenario(const QString& path);
    /// A plan under a name that the user has not chosen. It replaces only another plan.
    void claimNumberedPlan(const QString& path);
    /// Another file under such a name. It replaces only one that holds `makersMark`.
    void claimMarked(const QString& path, QByteArrayView makersMark);

private:
    void reserve(const QString& path);

    QSet<QString> m_inputs;
    QSet<QString> m_claimed;
};

} // namespace roadmend
