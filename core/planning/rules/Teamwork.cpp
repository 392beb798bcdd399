#include "core/planning/rules/Teamwork.h"

namespace roadmend {

Millis Teamwork::end(Millis work, Millis from) const
{
    // Between two changes of shift, work gets done at a steady rate.
    for (Millis time = from;;) {
        auto left = static_cast<double>(work);
        double rate = 0;
        Millis change = never;
        for (const Member& member : members) {
            const Pace& pace = *member.pace;
            left -= static_cast<double>(pace.ticksBy(time) - member.workBegins) * pace.workPerTick();
            const Millis onShift = pace.clock().onShiftFrom(time);
            rate += onShift == time ? pace.workRate() : 0;
            change = std::min(change, onShift == time ? pace.clock().shiftEndAfter(time) : onShift);
        }
        if (left <= 0)
            return time;
        if (left <= rate * static_cast<double>(change - time))
            return time + static_cast<Millis>(std::ceil(left / rate));
        time = change;
    }
}

void Teamwork::share(Millis work, Millis end)
{
    auto left = static_cast<double>(work);
    // The repair may not end before its help, so a repairer who is off shift by then keeps a moment's work for the
    // next.
    for (Member& member : members) {
        if (member.repairs) {
            member.ends = std::clamp(member.pace->ticksUntil(end), member.workBegins,
                                     member.workBegins + member.pace->ticksOfWork(work));
            left -= static_cast<double>(member.ends - member.workBegins) * member.pace->workPerTick();
        }
    }
    for (Member& member : members) {
        if (!member.repairs) {
            const Millis ticks = std::max<Millis>(0, std::min<Millis>(member.pace->ticksBy(end) - member.workBegins,
                                                                      std::llround(left / member.pace->workPerTick())));
            member.ends = member.workBegins + ticks;
            left -= static_cast<double>(ticks) * member.pace->workPerTick();
        }
    }
}

} // namespace roadmend
