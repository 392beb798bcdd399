#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace roadmend {

/// Thrown out of long work that was asked to stop and has no partial result.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

/// How long work learns of a cancel and tells its progress. The default does neither.
struct Task {
    std::stop_token stop;
    /// Takes the finished share, 0 to 1, on the working thread.
    std::function<void(double)> onProgress;

    /// Throws Cancelled when a stop was requested.
    void report(double share) const
    {
        if (stop.stop_requested())
            throw Cancelled();
        if (onProgress)
            onProgress(share);
    }

    /// The same task, for a stage that spans `from` to `to` of the whole.
    Task stage(double from, double to) const
    {
        if (!onProgress)
            return *this;
        return {stop, [whole = onProgress, from, to](double share) { whole(from + share * (to - from)); }};
    }
};

} // namespace roadmend
