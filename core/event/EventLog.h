#pragma once

#include "core/event/Fact.h"

#include <limits>
#include <stdexcept>

namespace roadmend {

/// A fact that cannot stand in the log.
struct BrokenLog : std::runtime_error {
    enum class Reason { UnknownSite, UnknownCrew, BeforeItsSite, AfterThePresent };

    BrokenLog(Reason why, int position, int named)
        : std::runtime_error("a fact does not fit the log"), reason(why), index(position), id(named)
    {
    }

    Reason reason;
    int index;
    /// Of the site or crew.
    int id;
};

/// All that was ever entered about an event, in the order of entry. Nothing leaves it, since taking back is a fact too:
/// what was known at some time is the log up to then. Copies share their facts.
class EventLog {
public:
    int size() const { return m_facts ? static_cast<int>(m_facts->size()) : 0; }
    bool isEmpty() const { return size() == 0; }
    const Fact& operator[](int index) const { return *(*m_facts)[index]; }
    bool operator==(const EventLog& other) const;

    void append(std::vector<Fact> facts);
    /// Only the first `count` facts.
    EventLog firstFacts(int count) const;
    /// As it was when the event's present last stood at or before the time.
    EventLog knownAt(Millis time) const;

    /// The positions of the facts that were not taken back, in the order in which they take effect.
    const std::vector<int>& kept() const;
    /// Those of them that count. A report that a site is closed does not, if a later update has it open by then.
    const std::vector<int>& standing() const;
    /// The times of the updates, in order.
    std::vector<Millis> updates() const;
    /// The time of the latest update, or 0.
    Millis present() const;
    /// The position of the latest standing orders that were issued before the time, or `none`.
    int ordersBefore(Millis time) const;
    /// Throws BrokenLog for the first fact that makes no sense.
    void check() const;

private:
    void setFacts(std::vector<std::shared_ptr<const Fact>> facts);

    std::shared_ptr<const std::vector<std::shared_ptr<const Fact>>> m_facts;
    std::shared_ptr<const std::vector<int>> m_kept;
    std::shared_ptr<const std::vector<int>> m_standing;
};

/// At one moment, what is assumed comes first, so that reports replace it. Otherwise the order of entry counts.
bool takesEffectBefore(const Fact& first, const Fact& second);

} // namespace roadmend
