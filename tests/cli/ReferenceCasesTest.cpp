#include "tests/support/Program.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace roadmend::test;

/// Has the reference data's own checker replay the plans of its cases.
class ReferenceCasesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_REFERENCE_DATA(); }

    void theInputsGiveTheKnownResults_data()
    {
        QTest::addColumn<QString>("folder");
        for (const char* folder : {"roads", "formats", "people", "damage", "kilometres", "plans", "rules"})
            QTest::newRow(folder) << folder;
    }

    void theInputsGiveTheKnownResults()
    {
        QFETCH(QString, folder);
        const Answer checked =
            runProgram("python3", {"-B", referencePath("tools/check_inputs.py"), referencePath("inputs/" + folder),
                                   "--cli", programPath("roadmend-cli")});
        QVERIFY2(checked.status == 0, qPrintable(checked.output + checked.errors));
    }

    void nothingThatWasReleasedBreaks()
    {
        const Answer checked = runProgram(
            "python3", {"-B", referencePath("tools/check_release.py"), "--cli", programPath("roadmend-cli")});
        QVERIFY2(checked.status == 0, qPrintable(checked.output + checked.errors));
    }

    void theCheckerAcceptsTheFieldPlan_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QJsonObject>("reference");
        const QJsonObject references =
            QJsonDocument::fromJson(contentOf(referencePath("cases/field/reference.json"))).object();
        QVERIFY(!references.isEmpty());
        for (const QString& name : references.keys())
            QTest::newRow(qPrintable(name)) << name << references[name].toObject();
    }

    void theCheckerAcceptsTheFieldPlan()
    {
        QFETCH(QString, name);
        QFETCH(const QJsonObject, reference);
        const QTemporaryDir folder;
        const QString scenario = referencePath("cases/field/" + name + ".roadmend");
        const QString out = folder.filePath("plan.json");
        const Answer solved = runCli({"solve", scenario, "--iterations", "6", "--out", out});
        QVERIFY2(solved.status == 0, qPrintable(solved.errors));
        const Answer checked = runProgram("python3", {"-B", referencePath("tools/check_plan.py"), scenario, out});
        QVERIFY2(checked.status == 0, qPrintable(checked.output + checked.errors));
        const QJsonDocument plan = QJsonDocument::fromJson(contentOf(out));
        QVERIFY(plan["lower_bound_s"].toDouble() <= reference["finish_s"].toDouble() + 0.01);
        QVERIFY(plan["person_hours_bound"].toDouble() <= reference["person_hours"].toDouble() + 0.01);
    }

    void theCheckerAcceptsThePlan_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("method");
        QTest::addColumn<QJsonObject>("reference");
        const QJsonObject references =
            QJsonDocument::fromJson(contentOf(referencePath("cases/reference.json"))).object();
        QVERIFY(!references.isEmpty());
        for (const QString& name : references.keys()) {
            const QJsonArray crews =
                QJsonDocument::fromJson(contentOf(referencePath("cases/" + name + ".roadmend")))["crews"].toArray();
            const bool oneBase = std::all_of(crews.begin(), crews.end(),
                                             [&](const QJsonValue& crew) { return crew["base"] == crews[0]["base"]; });
            for (const QString& method : oneBase ? QStringList{"best", "paper"} : QStringList{"best"})
                QTest::newRow(qPrintable(name + ' ' + method)) << name << method << references[name].toObject();
        }
    }

    void theCheckerAcceptsThePlan()
    {
        QFETCH(QString, name);
        QFETCH(QString, method);
        QFETCH(const QJsonObject, reference);
        const QTemporaryDir folder;
        const QString scenario = referencePath("cases/" + name + ".roadmend");
        const QString out = folder.filePath("plan.json");
        const Answer solved =
            runCli({"solve", scenario, "--method", method, "--iterations", "2", "--colonies", "2", "--out", out});
        QVERIFY2(solved.status == 0, qPrintable(solved.errors));
        const Answer checked = runProgram("python3", {"-B", referencePath("tools/check_plan.py"), scenario, out});
        QVERIFY2(checked.status == 0, qPrintable(checked.output + checked.errors));

        const QJsonDocument plan = QJsonDocument::fromJson(contentOf(out));
        const QJsonArray known = reference["times_s"].toArray();
        QVERIFY(plan["lower_bound_s"].toDouble() <= known[0].toDouble() + 0.01);
        if (method == "best" && reference["optimal"].toBool()) {
            QVERIFY(plan["optimal"].toBool());
            for (qsizetype crew = 0; crew < known.size(); ++crew)
                QVERIFY(std::abs(plan["times_s"][crew].toDouble() - known[crew].toDouble()) <= 0.01);
        }
    }
};

ROADMEND_SUITE(ReferenceCasesTest)
#include "ReferenceCasesTest.moc"
