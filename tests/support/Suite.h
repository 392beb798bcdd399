#pragma once

#include <QString>
#include <QTest>

namespace roadmend::test {

bool registerSuite(const char* name, QObject* (*create)());

template <typename Suite>
QObject* createSuite()
{
    return new Suite;
}

/// A file of this checkout, such as "sample_data/README.md".
QString sourcePath(const QString& relative);
/// A built program, such as "roadmend-cli".
QString programPath(const QString& name);
/// A file of the optional reference data beside the checkout; empty when it is absent.
QString referencePath(const QString& relative);

} // namespace roadmend::test

/// Makes a QtTest class runnable as `test_FOLDER Class [QtTest options]`.
#define ROADMEND_SUITE(Class)                                                                                          \
    const bool registered##Class = roadmend::test::registerSuite(#Class, roadmend::test::createSuite<Class>);

#define SKIP_WITHOUT_REFERENCE_DATA()                                                                                  \
    if (roadmend::test::referencePath(QStringLiteral("data")).isEmpty())                                               \
    QSKIP("The reference data is not beside the checkout.")
