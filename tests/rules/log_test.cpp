#include "base/log.h"
#include "tests/support/suite.h"

namespace billhook::test {

class LogTest : public QObject {
    Q_OBJECT

private slots:
    void secretsAndEmailsAreLeftOut_data()
    {
        QTest::addColumn<QString>("cause");
        QTest::addColumn<QString>("logged");
        const auto row = [](const char* name, const char* cause, const char* logged) {
            QTest::newRow(name) << cause << logged;
        };
        row("key", "Invalid API Key provided: sk_live_****abcd", "Invalid API Key provided: [secret]");
        row("restricted key", "rk_test_51abc, whsec_abc+/=", "[secret], [secret]");
        row("token", "Bearer abc and eyJhbGc.eyJzdWI.c2ln", "Bearer [secret] and [secret]");
        row("client secret", "for pi_1_secret_2", "for [secret]");
        row("private key", "bad: -----BEGIN PRIVATE KEY-----\nMIIE", "bad: [secret]");
        row("database", "postgresql://ada:hunter2@db/app password=hunter2",
            "postgresql://db/app password=[secret]");
        row("query", "https://app.example/hook?token=abc is down", "https://app.example/hook is down");
        row("email", "No user 'ada@example.com' at /users/ada%40example.com",
            "No user [email] at /users/[email]");
        row("ids stay", "cus_1 has no sub_2", "cus_1 has no sub_2");
    }

    void secretsAndEmailsAreLeftOut()
    {
        QFETCH(QString, cause);
        QFETCH(QString, logged);
        const ExpectedWarnings warnings("Trying");
        logFailure(jobsLog(), "Trying", cause);
        QCOMPARE(warnings.seen(), {"Trying failed: " + logged});
    }

    void aLongCauseIsNotCutInsideAnEmail()
    {
        QCOMPARE(redacted(QString(990, 'x') + " lovelace.ada@example.com"), QString(990, 'x') + u'…');
    }
};

const bool logAdded = addToSuite<LogTest>("log");

} // namespace billhook::test

#include "log_test.moc"
