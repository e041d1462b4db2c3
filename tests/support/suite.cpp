#include "tests/support/suite.h"

#include "runtime/language.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcessEnvironment>
#include <QTcpServer>
#include <QTemporaryDir>

namespace billhook::test {
namespace {

QMap<QString, MakeTest>& suite()
{
    static QMap<QString, MakeTest> tests;
    return tests;
}

QString shown(const QJsonValue& value)
{
    return value.isUndefined() ? "absent" : QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
}

/// QTest::qExec() in its three steps, so that warnings can be watched for in between.
int runTest(QObject& test, const QStringList& options)
{
    QByteArrayList words;
    std::vector<char*> pointers;
    for (const QString& option : options)
        pointers.push_back(words.emplace_back(option.toLocal8Bit()).data());
    QTest::qInit(&test, static_cast<int>(pointers.size()), pointers.data());
    watchForWarnings();
    const int failures = QTest::qRun();
    QTest::qCleanup();

    const QStringList warnings = unexpectedWarnings();
    for (const QString& warning : warnings)
        std::printf("FAIL!  : a warning in %s\n", qPrintable(warning));
    return warnings.isEmpty() ? failures : 1;
}

} // namespace

bool addToSuite(const QString& name, const MakeTest& make)
{
    suite().insert(name, make);
    return true;
}

int runSuite(const QStringList& arguments)
{
    if (!suite().contains(arguments.value(1))) {
        qCritical().noquote() << "Name one of:" << suite().keys().join(", ");
        return 2;
    }
    // No test may use the developer's account, workspace or locale, or reach the real Stripe.
    for (const QString& variable : QProcessEnvironment::systemEnvironment().keys()) {
        if (variable.startsWith(u"STRIPE_") || variable.startsWith(u"BILLHOOK_"))
            qunsetenv(qPrintable(variable));
    }
    if (qEnvironmentVariableIsSet("TEST_DATABASE"))
        qputenv("BILLHOOK_DATA_KEY", testDataKey);
    else
        qunsetenv("PGPASSWORD");
    QTcpServer noStripe;
    noStripe.listen(QHostAddress::LocalHost);
    qputenv("STRIPE_API_BASE", "http://127.0.0.1:" + QByteArray::number(noStripe.serverPort()));
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toUtf8());
    qputenv("XDG_DATA_HOME", home.filePath("data").toUtf8());
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    useLanguage(Language::System);

    QStringList options = arguments;
    const std::unique_ptr<QObject> test = suite()[options.takeAt(1)]();
    return runTest(*test, options);
}

QString errorOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        return error.message();
    }
    return "no error";
}

QString differences(const QJsonObject& actual, const QJsonObject& wanted)
{
    QStringList faults;
    for (auto field = wanted.begin(); field != wanted.end(); ++field) {
        if (actual.value(field.key()) != field.value())
            faults << QString("%1 is %2, should be %3")
                          .arg(field.key(), shown(actual.value(field.key())), shown(field.value()));
    }
    return faults.join("; ");
}

} // namespace billhook::test
