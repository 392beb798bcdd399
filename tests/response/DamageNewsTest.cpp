#include "core/response/DamageNews.h"
#include "core/planning/Planner.h"
#include "core/response/Response.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class DamageNewsTest : public QObject {
    Q_OBJECT

    using Kind = SiteNews::Kind;

    // One road of a kilometre from the base, with three slides of 20 m.
    std::shared_ptr<const RoadNetwork> m_network = test::sketchNetwork({{0, 0}, {1000, 0}}, {{0, 1, 0}});
    const Scenario m_start{.crews = {{}}, .sites = {slide(100, 2), slide(400, 10), slide(700, 3)}};

    static Site slide(double metres, int hours)
    {
        return {.link = 0,
                .repairTime = hours * oneHour,
                .access = Access::Impassable,
                .from = metres / 1000,
                .to = (metres + 20) / 1000};
    }

    static std::vector<Kind> kindsOf(const std::vector<SiteNews>& news)
    {
        std::vector<Kind> kinds;
        std::ranges::transform(news, std::back_inserter(kinds), &SiteNews::kind);
        return kinds;
    }

private slots:
    void theSameListALittleAsideDoublesNothing()
    {
        Scenario scenario = m_start;
        const auto news = damageNews(scenario, {}, *m_network, {slide(135, 2), slide(390, 10), slide(660, 3)}, {});
        QCOMPARE(kindsOf(news), std::vector(3, Kind::Same));
        applyNews(scenario, *m_network, news);
        QVERIFY(scenario == m_start);
    }

    void tellsNewFromChangedAndReopened()
    {
        Scenario scenario = m_start;
        auto news = damageNews(scenario, {}, *m_network, {slide(405, 12), slide(900, 1)}, {slide(95, 0).stretch()});
        QCOMPARE(kindsOf(news), (std::vector{Kind::New, Kind::Changed, Kind::Reopened, Kind::NotListed}));
        news.pop_back();
        applyNews(scenario, *m_network, news);
        QCOMPARE(scenario.sites, (std::vector{slide(400, 12), slide(700, 3), slide(900, 1)}));
    }

    void aClosedRowOutweighsAnOpenOne()
    {
        const auto news = damageNews(m_start, {}, *m_network, m_start.sites, {{0, 0, 1}});
        QCOMPARE(kindsOf(news), std::vector(3, Kind::Same));
    }

    void anOldListLeavesTheProgressAlone()
    {
        Response response(m_network, m_start, {});
        response.issue(solve(std::make_shared<const Partition>(m_network, m_start), {}));
        response.report({5 * oneHour});
        const Scenario& scenario = response.scenario();
        QCOMPARE(scenario.sites.front().repairTime, 7 * oneHour);
        QCOMPARE(kindsOf(damageNews(scenario, response.log(), *m_network, m_start.sites, {})),
                 (std::vector{Kind::ClosedAgain, Kind::Same, Kind::Same}));
    }
};

ROADMEND_SUITE(DamageNewsTest)
#include "DamageNewsTest.moc"
