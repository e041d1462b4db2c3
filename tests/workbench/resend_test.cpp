#include "billing/versions/json_path.h"
#include "mirror/ingest.h"
#include "stripe/entry.h"
#include "tests/support/handler.h"
#include "tests/support/http_client.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

namespace billhook::test {

class ResendTest : public QObject {
    Q_OBJECT

    QJsonDocument run(const QStringList& command, int status = 0)
    {
        return outputOf(m_scratch.workspace().folder(), command, {{"STRIPE_WEBHOOK_SECRET", testSecret}},
                        status);
    }

    Scratch m_scratch;
    Story m_story{"resend"};
    QStringList m_ids;
    QByteArray m_awkwardBody;

private slots:
    void initTestCase()
    {
        const QJsonObject address{{"line1", "12 Rue Oberkampf"}, {"city", "paris"}, {"postal_code", "75011"}};
        m_story.customer("scout", {{"name", "Zoë O'Brien $(touch x) 100%s \\n"},
                                   {"email", "zoe@obrien.example"},
                                   {"phone", "+33612345678"},
                                   {"address", address},
                                   {"shipping", QJsonObject{{"name", "zoe"}, {"address", address}}},
                                   {"a_future_field", "Ask for Zoë at the desk"},
                                   {"default_source", QJsonObject{{"exp_year", 2091}, {"handle", "zoe.o"}}},
                                   {"metadata", QJsonObject{{"app_id", "scout"},
                                                            {"user_id", "u_zoe"},
                                                            {"userId", "u_zoe"},
                                                            {"zoe@work.example", "cc"}}}});
        Billed subscription = m_story.subscribe(0, "price_analyst_monthly");
        m_story.end(hour, subscription);
        m_ids = idsIn(m_story.events);

        m_awkwardBody = "{\r\n\t" + encoded(m_story.events.first()).mid(1) + "\n";
        m_scratch.db().write([&] {
            ingest(m_scratch.db(), {stripe::readEntry(m_story.events.first(), Mode::Test), m_awkwardBody});
        });
        m_scratch.deliver(m_story.events);
    }

    void aSelectionGoesInTheOrderItHappened()
    {
        Handler app;
        app.statusFor = [](const QJsonObject& event) {
            return event["type"] == "customer.created" ? 200 : 422;
        };
        const QJsonDocument sent = run({"resend", m_ids[2], m_ids[0], m_ids[1], "--to", app.url()}, 3);
        QCOMPARE(app.got(), m_ids);
        QCOMPARE(app.requests.first().body, m_awkwardBody);
        QVERIFY(isSignedWith(app.requests.first(), testSecret));
        COMPARE_KEYS(sent[2].toObject(), {{"event_id", m_ids[2]}, {"status", 422}});
        COMPARE_KEYS(m_scratch.show(m_ids[2]).value("requests")[0].toObject(),
                     {{"leg", "resent"}, {"status", 422}});
    }

    void oneUnknownIdSendsNothing()
    {
        Handler app;
        VERIFY_CONTAINS(errorOf([&] {
                            run({"resend", m_ids[0], "evt_none", "--to", app.url()});
                        }),
                        "evt_none");
        VERIFY_CONTAINS(errorOf([&] { run({"resend", m_ids[0]}); }), "No endpoint");
        QVERIFY(app.requests.isEmpty());
    }

    void aCopyHasANewIdAndItsEdits()
    {
        Handler app;
        run({"resend", m_ids[1], "--to", app.url(), "--set", "data.object.status=past_due", "--set",
             "data.object.items.data[0].quantity=7"});
        const QJsonObject copy = QJsonDocument::fromJson(app.requests.value(0).body).object();
        QVERIFY(copy["id"].toString().startsWith("evt_") && copy["id"] != m_ids[1]);
        QCOMPARE(copy["data"]["object"]["status"], "past_due");
        QCOMPARE(copy["data"]["object"]["items"]["data"][0]["quantity"], 7);
        QVERIFY(isSignedWith(app.requests.first(), testSecret));
        QCOMPARE(m_scratch.show(m_ids[1]).value("object").toObject(), m_story.events[1]);
        VERIFY_CONTAINS(errorOf([&] {
                            run({"resend", m_ids[1], "--to", app.url(), "--set", "data.no.such=1"});
                        }),
                        "no place for data.no.such");
    }

    void theCurlCommandSendsTheVeryBytes()
    {
        Handler app;
        CliProcess printing(m_scratch.workspace().folder(),
                            {"resend", m_ids[0], "--curl", "--to", app.url() + "?a=1&b=2"},
                            {{"STRIPE_WEBHOOK_SECRET", testSecret}});
        QCOMPARE(printing.exitStatus(), 0);
        QVERIFY(app.requests.isEmpty() && !printing.out().contains(testSecret));
        for (const char* name : {"sh", "bash"}) {
            QProcess shell;
            shell.setWorkingDirectory(m_scratch.path({}));
            shell.start(name, {"-c", "export no_proxy=127.0.0.1; " + printing.out()});
            EVENTUALLY_EQUAL(shell.state(), QProcess::NotRunning);
            QCOMPARE(app.requests.size(), 1);
            const http::Request request = app.requests.takeFirst();
            QCOMPARE(request.body, m_awkwardBody);
            QCOMPARE(request.query, "a=1&b=2");
            QVERIFY(isSignedWith(request, testSecret));
        }
    }

    void aLiveEventGoesOnlyWhereItWasAskedTo()
    {
        Handler app;
        const QJsonObject live = merged(m_story.events.first(), {{"id", "evt_live"}, {"livemode", true}});
        m_scratch.deliver(live);
        VERIFY_CONTAINS(errorOf([&] { run({"resend", "evt_live", "--to", app.url()}); }), "is a live event");
        VERIFY_CONTAINS(errorOf([&] {
                            run({"resend", "evt_live", "--to", app.url(), "--live"});
                        }),
                        "endpoint's own");
        QVERIFY(app.requests.isEmpty());
    }

    void aFixtureNamesNobodyAndMeansTheSame()
    {
        run({"fixture", m_ids[0], "--out", m_scratch.path("customer.json")});
        const QString text = contentOf(m_scratch.path("customer.json"));
        for (const char* detail :
             {"zoe", "Zoë", "Brien", "3361234", "Oberkampf", "paris", "\"75011\"", ": 2091"})
            QVERIFY2(!text.contains(detail), detail);

        const QJsonObject customer = QJsonDocument::fromJson(text.toUtf8()).object();
        const QString user = valueAt(customer, "data.object.metadata.user_id").toString();
        QCOMPARE(valueAt(customer, "data.object.metadata.userId"), user);
        VERIFY_CONTAINS(valueAt(customer, "data.object.email").toString(), "@example.com");

        Scratch other;
        other.deliver(Events{customer, run({"fixture", m_ids[1]}).object()});
        COMPARE_KEYS(other.access("scout", user, 0),
                     {{"tier", "analyst"}, {"current_period_end", iso(month)}});
    }
};

const bool resendAdded = addToSuite<ResendTest>("resend");

} // namespace billhook::test

#include "resend_test.moc"
