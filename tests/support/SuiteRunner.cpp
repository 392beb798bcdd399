#include "tests/support/Suite.h"

#include <QApplication>
#include <QTemporaryDir>

#include <map>
#include <memory>

namespace {

std::map<QString, QObject* (*)()>& suites()
{
    static std::map<QString, QObject* (*)()> registered;
    return registered;
}

} // namespace

bool roadmend::test::registerSuite(const char* name, QObject* (*create)())
{
    return suites().emplace(QString::fromLatin1(name), create).second;
}

int main(int argc, char** argv)
{
    // Tests must neither need a display nor touch the settings of whoever runs them.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("Roadmend"));
    QApplication::setApplicationName(QStringLiteral("Roadmend"));

    QStringList arguments = QApplication::arguments();
    const QString chosen = arguments.size() > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : QString();
    if (!chosen.isEmpty() && !suites().contains(chosen)) {
        qCritical("No test class is called %s.", qPrintable(chosen));
        return 1;
    }
    int failures = 0;
    for (const auto& [name, create] : suites())
        if (chosen.isEmpty() || name == chosen)
            failures += QTest::qExec(std::unique_ptr<QObject>(create()).get(), arguments);
    return failures == 0 ? 0 : 1;
}
