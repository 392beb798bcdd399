#pragma once

#include "core/importing/ClockText.h"

namespace roadmend::test {

inline EventClock pragueAt(const QString& start)
{
    return clockStartingAt(start, "Europe/Prague");
}

} // namespace roadmend::test
