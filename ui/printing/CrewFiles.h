#pragma once

#include "core/exporting/OutputCheck.h"
#include "core/network/Task.h"
#include "ui/printing/PrintSettings.h"

#include <QCoreApplication>

namespace roadmend {

/// A file for each crew in one folder, named like "crew-02-Saws.pdf".
class CrewFiles {
    Q_DECLARE_TR_FUNCTIONS(roadmend::CrewFiles)

public:
    enum class Format { Pdf, Html };

    CrewFiles(Format format, QString folder, PrintSettings settings);

    /// Throws FileError when one would replace anything but an earlier such file.
    void claim(const Scenario& scenario, OutputCheck& check) const;
    /// None is replaced until all are made. Returns warnings. Throws FileError and Cancelled.
    QStringList write(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
                      const Task& task = {}) const;

private:
    QString ending() const;
    QString pathOf(const Scenario& scenario, int crew) const;
    QString leftOverWarning(const QStringList& written) const;

    Format m_format;
    QString m_folder;
    PrintSettings m_settings;
};

} // namespace roadmend
