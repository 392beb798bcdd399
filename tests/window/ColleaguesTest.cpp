#include "core/formats/AtomicFile.h"
#include "tests/support/Program.h"
#include "tests/window/WindowDriver.h"
#include "ui/panels/MessageBar.h"

#include <QMessageBox>

using namespace roadmend;
using namespace roadmend::test;

class ColleaguesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_first;
    QString m_path;

    void leaveLockOfAnotherComputer(int minutesOld)
    {
        writeWholeFile(m_path + ".lock", "4242\nroadmend\ndepot-pc\n0123\n4567\njana\n2025-09-15T04:00:00Z\n");
        QFile lock(m_path + ".lock");
        QVERIFY(lock.open(QIODevice::ReadWrite));
        lock.setFileTime(QDateTime::currentDateTime().addSecs(-60 * minutesOld), QFile::FileModificationTime);
    }

private slots:
    void init()
    {
        m_first = std::make_unique<WindowDriver>();
        m_first->openGrid();
        m_path = m_first->document().path();
    }
    void cleanup() { m_first.reset(); }

    void theSecondIsToldAndWorksOnACopy()
    {
        const QByteArray earlier = contentOf(m_path);
        WindowDriver second;
        second.open(m_path);
        QVERIFY(second.window().messages().accessibleName().contains(QSysInfo::machineHostName()));
        second.chooseNextFile("mine");
        WindowDriver::clickButton(second.window().messages(), "Work on a copy");
        QCOMPARE(second.document().path(), second.folder.filePath("mine.roadmend"));
        QVERIFY_THROWS_EXCEPTION(FileError, second.document().saveAs(m_path));
        const Answer answer =
            runCli({"new", sourcePath("sample_data/sioux-falls/roads.shp"), "--base", "0,0", "--out", m_path});
        QVERIFY2(answer.status == 2 && answer.errors.contains("ask them to close it"), qPrintable(answer.errors));
        QCOMPARE(contentOf(m_path), earlier);
        m_first->open(second.document().path());
        QVERIFY(!QFile::exists(m_path + ".lock"));
    }

    void aLockOfAnotherComputerHoldsUntilItIsStale()
    {
        // As when it was taken over while this computer slept.
        leaveLockOfAnotherComputer(2);
        QVERIFY_THROWS_EXCEPTION(FileError, m_first->document().saveAs(m_path));
        m_first->document().saveAs(m_first->folder.filePath("other.roadmend"));
        const QString holder = SharedFile(m_path).whoElseHasIt();
        QVERIFY2(holder.contains("jana") && holder.contains("depot-pc") && holder.contains("2025"), qPrintable(holder));
        leaveLockOfAnotherComputer(30);
        QCOMPARE(SharedFile(m_path).whoElseHasIt(), QString());
    }

    void theEmptyLockOfAKilledProgramHoldsNothing()
    {
        const QString path = m_first->folder.filePath("killed.roadmend");
        writeWholeFile(path + ".lock", {});
        QCOMPARE(SharedFile(path).whoElseHasIt(), QString());
    }

    void savingOverAChangedFileAsksFirst()
    {
        const QByteArray edited = contentOf(m_path) + ' ';
        writeWholeFile(m_path, edited);
        for (const QString answer : {"Cancel", "Replace it"}) {
            QCOMPARE(contentOf(m_path), edited);
            m_first->whenShown<QMessageBox>([answer](QMessageBox& question) {
                WindowDriver::clickButton(question, answer);
                return true;
            });
            m_first->window().action(ActionId::Save)->trigger();
        }
        QVERIFY(contentOf(m_path) != edited && !m_first->document().sharedFile()->hasChangedOnDisk());
    }
};

ROADMEND_SUITE(ColleaguesTest)
#include "ColleaguesTest.moc"
