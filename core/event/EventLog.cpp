#include "core/event/EventLog.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

namespace roadmend {

int Fact::site() const
{
    return std::visit(
        [](const auto& each) {
            if constexpr (requires { each.site; })
                return each.site;
            else if constexpr (requires { each.thing.repairTime; })
                return each.thing.id;
            return none;
        },
        what);
}

int Fact::crew() const
{
    return std::visit(
        [](const auto& each) {
            if constexpr (requires { each.crew; })
                return each.crew;
            else if constexpr (requires { each.thing.base; })
                return each.thing.id;
            return none;
        },
        what);
}

bool takesEffectBefore(const Fact& first, const Fact& second)
{
    const auto rank = [](const Fact& fact) {
        return std::pair(fact.at, fact.source == Source::Assumed ? fact.update : never);
    };
    return rank(first) < rank(second);
}

bool EventLog::operator==(const EventLog& other) const
{
    const auto isSame = [](const auto& a, const auto& b) { return a == b || *a == *b; };
    return size() == other.size() &&
           (isEmpty() || m_facts == other.m_facts || std::ranges::equal(*m_facts, *other.m_facts, isSame));
}

void EventLog::setFacts(std::vector<std::shared_ptr<const Fact>> facts)
{
    std::vector<bool> isVoid(facts.size());
    for (std::size_t index = 0; index < facts.size(); ++index) {
        if (const auto* taken = facts[index]->as<TakenBack>()) {
            isVoid[index] = true;
            for (const int other : taken->facts)
                isVoid[other] = true;
        }
    }
    std::vector<int> kept;
    for (int index = 0; index < std::ssize(facts); ++index)
        if (!isVoid[index])
            kept.push_back(index);
    std::ranges::stable_sort(kept, [&](int a, int b) { return takesEffectBefore(*facts[a], *facts[b]); });

    std::vector<int> standing;
    std::map<int, Millis> reportedOpenIn;
    for (const int index : kept) {
        const Fact& fact = *facts[index];
        if (const auto* report = fact.as<SiteReport>(); report && fact.source == Source::Report) {
            Millis& update = reportedOpenIn[report->site];
            if (report->state == SiteReport::State::Open)
                update = std::max(update, fact.update);
            else if (fact.update < update)
                continue;
        }
        standing.push_back(index);
    }
    m_kept = std::make_shared<const std::vector<int>>(std::move(kept));
    m_facts = std::make_shared<const decltype(facts)>(std::move(facts));
    m_standing = std::make_shared<const std::vector<int>>(std::move(standing));
}

void EventLog::append(std::vector<Fact> facts)
{
    if (facts.empty())
        return;
    auto all = m_facts ? *m_facts : std::vector<std::shared_ptr<const Fact>>();
    for (Fact& fact : facts)
        all.push_back(std::make_shared<const Fact>(std::move(fact)));
    setFacts(std::move(all));
}

EventLog EventLog::firstFacts(int count) const
{
    EventLog earlier = *this;
    if (count < size())
        earlier.setFacts({m_facts->begin(), m_facts->begin() + count});
    return earlier;
}

EventLog EventLog::knownAt(Millis time) const
{
    int count = size();
    while (count > 0 && (*this)[count - 1].entered > time)
        --count;
    return firstFacts(count);
}

const std::vector<int>& EventLog::kept() const
{
    static const std::vector<int> nothing;
    return m_kept ? *m_kept : nothing;
}

const std::vector<int>& EventLog::standing() const
{
    return m_standing ? *m_standing : kept();
}

std::vector<Millis> EventLog::updates() const
{
    std::vector<Millis> times;
    for (const int index : standing())
        if (const Fact& fact = (*this)[index]; fact.as<Updated>() && (times.empty() || times.back() != fact.at))
            times.push_back(fact.at);
    return times;
}

Millis EventLog::present() const
{
    for (const int index : standing() | std::views::reverse)
        if ((*this)[index].as<Updated>())
            return (*this)[index].at;
    return 0;
}

int EventLog::ordersBefore(Millis time) const
{
    for (const int index : standing() | std::views::reverse)
        if ((*this)[index].at < time && (*this)[index].as<Orders>())
            return index;
    return none;
}

void EventLog::check() const
{
    // A fact may outlast the report of its site or crew, and then has no effect.
    std::map<int, Millis> reported{{none, 0}};
    std::set<int> crews{none};
    for (int index = 0; index < size(); ++index) {
        const Fact& fact = (*this)[index];
        if (const auto* site = fact.as<Described<Site>>(); site && site->fields.empty()) {
            Millis& first = reported.emplace(fact.site(), never).first->second;
            first = std::min(first, fact.at);
        } else if (const auto* crew = fact.as<Described<Crew>>(); crew && crew->fields.empty()) {
            crews.insert(fact.crew());
        }
    }
    const Millis now = present();
    for (const int index : kept()) {
        const Fact& fact = (*this)[index];
        const auto require = [&](bool holds, BrokenLog::Reason reason, int id) {
            if (!holds)
                throw BrokenLog(reason, index, id);
        };
        using enum BrokenLog::Reason;
        require(reported.contains(fact.site()), UnknownSite, fact.site());
        require(crews.contains(fact.crew()), UnknownCrew, fact.crew());
        require(fact.at >= reported[fact.site()], BeforeItsSite, fact.site());
        require(fact.at <= now, AfterThePresent, none);
        const auto* orders = fact.as<Orders>();
        for (std::size_t crew = 0; orders && crew < orders->crews.size(); ++crew) {
            require(crews.contains(orders->crews[crew].crew), UnknownCrew, orders->crews[crew].crew);
            for (const Assignment& job : orders->crews[crew].jobs)
                require(reported.contains(job.site), UnknownSite, job.site);
        }
    }
}

} // namespace roadmend
