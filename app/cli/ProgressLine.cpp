#include "app/cli/ProgressLine.h"

#include <cstdio>

namespace roadmend {

ProgressLine::~ProgressLine()
{
    if (m_width > 0)
        std::fputc('\n', stderr);
}

bool ProgressLine::isDue() const
{
    constexpr int restMillis = 250;
    return !m_quiet && (!m_sinceShown.isValid() || m_sinceShown.hasExpired(restMillis));
}

void ProgressLine::show(const QString& text)
{
    if (m_quiet)
        return;
    std::fputs(('\r' + text.leftJustified(m_width)).toUtf8().constData(), stderr);
    m_width = text.size();
    m_sinceShown.start();
}

} // namespace roadmend
