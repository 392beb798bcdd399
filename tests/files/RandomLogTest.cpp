#include "core/formats/geo/Projection.h"
#include "core/planning/Planner.h"
#include "core/response/Response.h"
#include "core/scenario/SiteEdits.h"
#include "tests/support/Clocks.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <random>
#include <set>

using namespace roadmend;
using namespace roadmend::test;

/// Plays random events of orders, reports, edits, corrections and taking back on a grid of 4 by 3 nodes.
class RandomLogTest : public QObject {
    Q_OBJECT

    Workspace m_files;
    Roads m_roads;
    std::mt19937 m_random;

    int below(std::size_t count) { return static_cast<int>(m_random() % count); }
    const RoadNetwork& network() const { return *m_roads.network; }
    Point anyNode() { return network().node(below(network().nodeCount())); }
    template <typename Range>
    auto anyOf(const Range& items)
    {
        return *std::next(items.begin(), below(items.size()));
    }

    void addSite(Scenario& scenario)
    {
        constexpr std::array accesses{Access::Impassable, Access::Impassable, Access::Bypassable, Access::Clears};
        Site site{.repairTime = oneHour * (1 + below(5)),
                  .access = anyOf(accesses),
                  .cost = 10.0 * below(5),
                  .crewsMax = 1 + below(2)};
        site.readyAt = site.access == Access::Clears ? oneHour * (1 + below(20)) : 0;
        const double from = 0.1 + below(3) * 0.3;
        placeSite(site, {below(network().linkCount()), from, from + 0.1});
        addSites(scenario, network(), {site});
    }

    Response begin()
    {
        // Summer time ends in the first night.
        Scenario scenario{.clock = pragueAt("2025-10-25T06:00"),
                          .goal = {.objective = Objective::People, .returnToBase = below(2) == 0, .budget = 1000}};
        for (int crew = 0; crew < 3; ++crew)
            scenario.crews.push_back(
                {.name = std::to_string(crew),
                 .base = network().node(0),
                 .workRate = 1.0 + below(2),
                 .shift = below(2) == 0 ? std::optional(Shift{oneHour * below(12), 8 * oneHour}) : std::nullopt});
        for (int site = 0; site < 16; ++site)
            addSite(scenario);
        for (NodeId node = 0; node < network().nodeCount(); ++node)
            scenario.places.push_back({"", network().node(node), 100.0 * below(4),
                                       below(6) == 0 ? std::optional(5 * oneHour) : std::nullopt});
        return {m_roads.network, scenario, {}};
    }

    /// Reports come at odd seconds, since of two on one thing at one instant the later entry counts.
    Update anyUpdate(const Response& event, Millis time)
    {
        Update update{time};
        const EventState then = stateAt(event.log(), time - 1);
        for (int count = then.sites().empty() ? 0 : below(3); count > 0; --count) {
            const auto [id, state] = anyOf(then.sites());
            SiteReport report{id, static_cast<SiteReport::State>(below(4))};
            if (report.state != SiteReport::State::Open && below(3) > 0)
                report.remaining = oneHour * (1 + below(6));
            if (report.state == SiteReport::State::UnderWay && below(2) == 0)
                report.crew = anyOf(then.crews()).first;
            if (report.state == SiteReport::State::Open && below(2) == 0)
                report.openedAt = std::max(state.reportedAt + 1, time - 1 - below(5 * oneHour));
            update.sites.push_back(report);
        }
        if (update.sites.empty() && !then.crews().empty() && below(2) == 0)
            update.crews.push_back({anyOf(then.crews()).first, below(2) == 0,
                                    below(2) == 0 ? std::optional(anyNode()) : std::nullopt,
                                    below(2) == 0 ? std::optional(time + 3 * oneHour) : std::nullopt});
        return update;
    }

    void edit(Response& event)
    {
        Scenario scenario = event.scenario();
        const int choice = below(5);
        if (choice == 0 || scenario.sites.empty())
            addSite(scenario);
        else if (choice == 1)
            giveTime(scenario.sites[below(scenario.sites.size())], oneHour * (1 + below(8)));
        else if (choice == 2)
            scenario.sites.erase(scenario.sites.begin() + below(scenario.sites.size()));
        else if (choice == 3)
            scenario.places[below(scenario.places.size())].people += 50;
        else
            scenario.crews.insert(scenario.crews.end(), {.name = "Borrowed", .base = anyNode()});
        event = Response(m_roads.network, scenario, event.log());
    }

    static std::vector<int> reportsIn(const EventLog& log, bool withUpdates = false)
    {
        std::vector<int> reports;
        std::ranges::copy_if(log.standing(), std::back_inserter(reports), [&](int index) {
            return log[index].source == Source::Report && (withUpdates || !log[index].as<Updated>());
        });
        return reports;
    }

    void act(Response& event)
    {
        const std::vector<Millis> updates = event.log().updates();
        const std::vector<int> reports = reportsIn(event.log(), true);
        const int choice = updates.empty() ? below(5) : below(9);
        if (choice < 3)
            return event.report(anyUpdate(event, event.present() + oneHour + oneSecond * below(5 * 3600)));
        if (choice == 3)
            return edit(event);
        if (choice == 4 || choice == 5)
            return issue(event);
        if (choice == 6)
            return event.report(anyUpdate(event, 1 + below(event.present())));
        if (choice == 7)
            return event.takeBack(anyOf(reports));
        const Millis time = anyOf(updates);
        event.correct(time, anyUpdate(event, time));
    }

    void issue(Response& event)
    {
        try {
            const CheckedPlan plan = solve(std::make_shared<const Partition>(m_roads.network, event.scenario()),
                                           {.iterations = 0, .threads = 1, .isOneOfMany = true});
            event.issue(plan, below(2) == 0 ? never : nextShiftEnd(*plan.partition));
        } catch (const Unplannable& error) {
            // Reports can leave every crew out of service, or one shut in.
            m_unplannable.push_back(error.reason);
        }
    }

    Response play(unsigned seed)
    {
        m_random.seed(seed);
        Response event = begin();
        issue(event);
        for (int deed = 0; deed < 14; ++deed) {
            try {
                Response next = event;
                act(next);
                event = std::move(next);
            } catch (const BrokenLog& broken) {
                // Taking an update back can leave a report before the damage that it is about.
                m_refusals.push_back(broken.reason);
            }
        }
        return event;
    }

    /// The standing facts that are not assumed and that `keep` accepts, with all that follows from them derived anew.
    EventLog rebuilt(const Response& event, const std::function<bool(int)>& keep) const
    {
        std::vector<Fact> facts;
        for (const int index : event.log().kept())
            if (event.log()[index].source != Source::Assumed && keep(index))
                facts.push_back(event.log()[index]);
        EventLog log;
        log.append(std::move(facts));
        deriveAssumed(log, 0, m_roads.network, startOf(event.scenario()));
        return log;
    }

    Scenario scenarioIn(const EventLog& log, const Response& event) const
    {
        return stateAt(log).scenarioAt(log.present(), network(), startOf(event.scenario()));
    }

    bool agree(const EventLog& first, const EventLog& second, const Response& event) const
    {
        return stateAt(first).sites() == stateAt(second).sites() &&
               scenarioIn(first, event) == scenarioIn(second, event);
    }

    std::vector<Unplannable::Reason> m_unplannable;
    std::vector<BrokenLog::Reason> m_refusals;

private slots:
    void initTestCase()
    {
        QStringList lines;
        const auto add = [&](int x, int y, int toX, int toY) {
            lines << QStringLiteral("%1 %2,%3 %4;%5;%6")
                         .arg(1000 * x)
                         .arg(1000 * y)
                         .arg(1000 * toX)
                         .arg(1000 * toY)
                         .arg(lines.size())
                         .arg(60 + 7 * lines.size());
        };
        for (int y = 0; y < 3; ++y)
            for (int x = 0; x < 3; ++x)
                add(x, y, x + 1, y);
        for (const auto& [x, y] : {std::pair(0, 0), {0, 1}, {3, 0}, {2, 1}})
            add(x, y, x, y + 1);
        m_roads = m_files.roads(lines, "id;time_s", {.junctions = JunctionRule::Ends, .snapMetres = 0});
    }

    void theSameFactsInAnotherOrderGiveTheSameState()
    {
        int reportCount = 0;
        for (unsigned seed = 1; seed <= seedCount(60); ++seed) {
            const Response event = play(seed);
            const EventLog& log = event.log();
            VERIFY_FOR_SEED(agree(log, rebuilt(event, [](int) { return true; }), event));

            // At one moment it matters whether the planner edited or gave orders before a report or after it.
            std::set<Millis> edited;
            for (const int index : log.standing())
                if (log[index].source == Source::Planner && !log[index].as<Orders>())
                    edited.insert(log[index].at);
            std::vector<int> reports = reportsIn(log);
            std::set<int> opened;
            for (const int index : log.standing())
                if (const auto* report = log[index].as<SiteReport>();
                    report && report->state == SiteReport::State::Open && log[index].source != Source::Assumed)
                    opened.insert(report->site);
            std::erase_if(reports, [&](int index) {
                const bool endsOrders = log[index].as<CrewReport>() || opened.contains(log[index].site());
                const bool meetsOrders =
                    endsOrders && log.ordersBefore(log[index].at + 1) != log.ordersBefore(log[index].at);
                return edited.contains(log[index].at) || meetsOrders;
            });
            const EventLog bare = rebuilt(event, [&](int index) { return std::ranges::count(reports, index) == 0; });
            Response again(m_roads.network, scenarioIn(bare, event), bare);
            std::ranges::shuffle(reports, m_random);
            for (const int index : reports) {
                if (const auto* site = log[index].as<SiteReport>())
                    again.report({site->openedAt ? log[index].update : log[index].at, {*site}});
                else
                    again.report({log[index].at, {}, {*log[index].as<CrewReport>()}});
                ++reportCount;
            }
            VERIFY_FOR_SEED(agree(log, again.log(), event));
        }
        QVERIFY(reportCount > 100);
    }

    void takingAFactBackGivesTheStateWithoutIt()
    {
        for (unsigned seed = 101; seed <= 100 + seedCount(40); ++seed) {
            const Response event = play(seed);
            for (const int fact : event.log().standing()) {
                const Fact& taken = event.log()[fact];
                if (taken.source == Source::Assumed || taken.as<Updated>() || (taken.at == 0 && below(12) > 0) ||
                    taken.as<Described<Crew>>() ||
                    (taken.as<Described<Site>>() && taken.as<Described<Site>>()->fields.empty() && taken.at > 0))
                    continue;
                Response without = event;
                without.takeBack(fact);
                VERIFY_FOR_SEED(
                    agree(without.log(), rebuilt(event, [fact](int index) { return index != fact; }), event));
            }
        }
    }

    void personHoursAreThoseOfTheStatesThatTheLogGives()
    {
        for (unsigned seed = 201; seed <= 200 + seedCount(25); ++seed) {
            const Response event = play(seed);
            std::set<Millis> moments{event.present()};
            for (const int index : event.log().standing())
                moments.insert(event.log()[index].at);
            double hours = 0;
            for (auto from = moments.begin(); std::next(from) != moments.end(); ++from) {
                const Partition then(m_roads.network, stateAt(event.log(), *from).scenarioAt(*from, network(), {}));
                hours += then.people(Reach::CutOff) * toHours(*std::next(from) - *from);
            }
            const bool hasCrews = std::ranges::none_of(event.log().standing(),
                                                       [&](int index) { return event.log()[index].as<CrewReport>(); });
            VERIFY_FOR_SEED(!hasCrews || std::abs(hours - event.scenario().past.personHours) < 0.01);
        }
    }

    void savingAndOpeningChangesNothing()
    {
        const QString path = m_files.path("event.roadmend");
        for (unsigned seed = 301; seed <= 300 + seedCount(25); ++seed) {
            const Response event = play(seed);
            saveScenarioFile({.roads = m_roads, .scenario = event.scenario(), .log = event.log()}, path);
            const QByteArray saved = m_files.read("event.roadmend");
            const OpenedFile opened = openScenarioFile(path);
            const ScenarioFile& file = opened.scenarioFile;
            VERIFY_FOR_SEED(opened.warnings == m_roads.warnings);
            saveScenarioFile(file, path);
            VERIFY_FOR_SEED(m_files.read("event.roadmend") == saved);

            Response reopened(file.roads.network, file.scenario, file.log);
            VERIFY_FOR_SEED(reopened.log().size() == event.log().size() &&
                            reopened.state().sites() == event.state().sites());
            Response unsaved = event;
            for (Response* each : {&reopened, &unsaved})
                each->report({event.present() + oneDay});
            VERIFY_FOR_SEED(reopened.state().reopened().size() == unsaved.state().reopened().size());
            VERIFY_FOR_SEED(std::abs(reopened.scenario().past.personHours - unsaved.scenario().past.personHours) < 0.1);
        }
    }

    void cleanupTestCase()
    {
        QVERIFY(std::ranges::count(m_refusals, BrokenLog::Reason::BeforeItsSite) == std::ssize(m_refusals));
        QVERIFY2(m_refusals.size() + m_unplannable.size() < seedCount(60),
                 qPrintable(QString::number(m_unplannable.size())));
    }
};

ROADMEND_SUITE(RandomLogTest)
#include "RandomLogTest.moc"
