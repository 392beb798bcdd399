#pragma once

#include <QElapsedTimer>
#include <QString>

namespace roadmend {

/// A line on standard error that is written over as the work goes on.
class ProgressLine {
public:
    explicit ProgressLine(bool quiet) : m_quiet(quiet) {}
    ~ProgressLine();

    /// Whether show() would write anything now.
    bool isDue() const;
    void show(const QString& text);

private:
    bool m_quiet;
    QElapsedTimer m_sinceShown;
    qsizetype m_width = 0;
};

} // namespace roadmend
