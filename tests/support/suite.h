#pragma once

#include "base/error.h"
#include "tests/support/warnings.h"

#include <QJsonObject>
#include <QTest>

namespace billhook::test {

constexpr auto testDataKey = "TmV2ZXJTaG93bkFueXdoZXJlOiAzMiBieXRlcyBrZXk=";

using MakeTest = std::function<std::unique_ptr<QObject>()>;

bool addToSuite(const QString& name, const MakeTest& make);

template <class Test>
bool addToSuite(const QString& name)
{
    return addToSuite(name, [] { return std::make_unique<Test>(); });
}

/// `PROGRAM NAME [QT-TEST-OPTION...]` runs the test class of that name.
int runSuite(const QStringList& arguments);

/// The message of the Error that `work` throws, or "no error".
QString errorOf(const std::function<void()>& work);
/// Empty if `actual` has every key of `wanted`, with that value.
QString differences(const QJsonObject& actual, const QJsonObject& wanted);

} // namespace billhook::test

#define COMPARE_KEYS(actual, ...)                                                                            \
    QCOMPARE(billhook::test::differences(actual, QJsonObject __VA_ARGS__), QString())

// Generous, because the machine may be busy; a passing check returns as soon as it holds.
#define EVENTUALLY_EQUAL(actual, wanted) QTRY_COMPARE_WITH_TIMEOUT(actual, wanted, 30'000)
#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, 30'000)
#define EVENTUALLY_CONTAINS(text, part)                                                                      \
    QTRY_VERIFY2_WITH_TIMEOUT((text).contains(part), qPrintable(text), 30'000)

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString& seen = QString(text);                                                                 \
        QVERIFY2(seen.contains(part), qPrintable(seen));                                                     \
    } while (false)
