#include "core/response/Confidence.h"
#include "core/planning/Planner.h"
#include "core/response/Retiming.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class ConfidenceTest : public QObject {
    Q_OBJECT

    // 0 -x- 1 -x- 2: ten minutes to drive each
    static CheckedPlan chain(const std::vector<Site>& sites)
    {
        return solve(std::make_shared<const Partition>(
                         test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}}, {{0, 1, 600}, {1, 2, 600}}),
                         Scenario{.crews = {{}}, .sites = sites, .places = {{"", {100, 0}, 1}, {"", {200, 0}, 50}}}),
                     {});
    }

    static Site site(LinkId link, const char* kind)
    {
        Site made{.link = link, .kind = kind, .timeIsAssumed = true, .accessIsAssumed = true};
        SiteCatalogue::standard().resolve(made);
        return made;
    }

    static bool isNear(Millis time, double hours) { return std::abs(toHours(time) / hours - 1) < 0.06; }

    static double hoursAt(double error, double usual, double least, double most)
    {
        return usual * std::pow((error < 0 ? least : most) / usual, std::abs(error) / 1.2816);
    }

private slots:
    void aChainAgreesWithArithmetic()
    {
        const CheckedPlan plan = chain({site(0, "landslide"), site(1, "trees")});
        const Confidence confidence = assessConfidence(plan, SiteCatalogue::standard());
        const Estimate& first = confidence.parts[plan.partition->partOfPlace(0)];
        QVERIFY(isNear(first.likely, 10 + 1 / 6.0));
        QVERIFY(isNear(first.fourInFive, hoursAt(0.8416, 10, 3, 50) + 1 / 6.0));

        // The chance that both are done by a time, summed over a grid of the two correlated errors.
        const auto chanceBy = [](Millis time) {
            double within = 0;
            double all = 0;
            for (int i = -200; i <= 200; ++i) {
                for (int j = -200; j <= 200; ++j) {
                    const double a = i / 40.0;
                    const double b = j / 40.0;
                    const double density = std::exp(-(a * a - 2 * 0.3 * a * b + b * b) / (2 * (1 - 0.3 * 0.3)));
                    all += density;
                    within += hoursAt(a, 10, 3, 50) + hoursAt(b, 2, 0.5, 8) + 1 / 3.0 <= toHours(time) ? density : 0;
                }
            }
            return within / all;
        };
        QVERIFY(std::abs(chanceBy(confidence.everyone.likely) - 0.5) < 0.025);
        QVERIFY(std::abs(chanceBy(confidence.everyone.fourInFive) - 0.8) < 0.02);
        QCOMPARE(confidence.finish.likely, confidence.everyone.likely + 20 * oneMinute);
        QCOMPARE(confidence.inspections.front().site, 0);
        QCOMPARE(confidence.band.back().high, 51.0);
        QCOMPARE(confidence.band.front().high, 0.0);
    }

    void theSeedDecides()
    {
        const CheckedPlan plan = chain({site(0, "water"), site(1, "mud")});
        const auto answer = [&](std::uint64_t seed) {
            return assessConfidence(plan, SiteCatalogue::standard(), seed).finish.fourInFive;
        };
        QCOMPARE(answer(3), answer(3));
        QVERIFY(answer(3) != answer(4));
    }

    void theGuessedTimesGiveThePlanBack_data() { test::addEventKinds(); }
    void theGuessedTimesGiveThePlanBack()
    {
        QFETCH(test::EventKind, kind);
        for (unsigned seed = 1; seed <= test::seedCount(12); ++seed) {
            std::optional<CheckedPlan> found;
            try {
                found = solve(test::randomEvent(kind, seed), {.iterations = 0, .threads = 1});
            } catch (const Unplannable&) {
                continue;
            }
            const CheckedPlan& plan = *found;
            Retiming retiming(plan);
            const PlanFigures same = retiming.run(std::vector<double>(plan.figures.siteOpens.size(), 1));
            const PlanFigures slower = retiming.run(std::vector<double>(plan.figures.siteOpens.size(), 2));
            for (std::size_t site = 0; site < same.siteOpens.size(); ++site) {
                VERIFY_FOR_SEED(std::abs(same.siteOpens[site] - plan.figures.siteOpens[site]) <= 10);
                VERIFY_FOR_SEED(slower.siteOpens[site] >= same.siteOpens[site]);
            }
        }
    }
};

ROADMEND_SUITE(ConfidenceTest)
#include "ConfidenceTest.moc"
