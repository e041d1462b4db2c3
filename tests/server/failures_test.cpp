#include "tests/support/http_client.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// What goes wrong inside a real `serve`, and who is told.
class FailuresTest : public QObject {
    Q_OBJECT

    static QByteArray bearer(const QString& folder, const QStringList& whose)
    {
        return "Authorization: Bearer "
               + outputOf(folder, QStringList{"token"} + whose)["token"].toString().toUtf8() + "\r\n";
    }

    static HttpAnswer post(quint16 port, const QByteArray& path, const QByteArray& headers,
                           const QJsonObject& json = {})
    {
        const QByteArray body = encoded(json);
        return HttpClient(port).ask(
            "POST " + path + " HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\n" + headers
            + "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body);
    }

    static QString errorCodeOf(const HttpAnswer& answer)
    {
        return QString::number(answer.status) + ' ' + answer.json().value("error")["code"].toString();
    }

    /// Empty if the log has no line of JSON that holds `part`.
    static QJsonObject logLineWith(CliProcess& server, const QString& part)
    {
        return QJsonDocument::fromJson(server.err().split('\n').filter(part).value(0).toUtf8()).object();
    }

    static QJsonObject doctorOnJobs(const QString& folder)
    {
        CliProcess doctor(folder, {"doctor", "--json"});
        doctor.exitStatus();
        for (const QJsonValue check : doctor.json()["checks"].toArray()) {
            if (check["name"] == "jobs")
                return check.toObject();
        }
        return {};
    }

private slots:
    void aDamagedPayloadIsA500ThatIsLoggedAndNotKept()
    {
        Office office;
        const QString id = textAt(office.subscribe("metrics", "u1", "price_metrics_pro"), "id");
        const QByteArray headers =
            bearer(office.folder(), {"--app", "metrics", "--user", "u1"}) + "Idempotency-Key: one\r\n";
        store::Database& db = office.scratch.db();
        const QString ofSubscription = " WHERE id IN (SELECT payload_id FROM journal WHERE object_id = ?)";
        db.run("CREATE TABLE sound AS SELECT id, body FROM payloads");
        db.run("UPDATE payloads SET body = ?" + ofSubscription, {QByteArray("damaged"), id});
        CliProcess server(office.folder(), {"serve", "--port", "0"}, office.variables);
        const quint16 port = server.waitForPort();

        const HttpAnswer failed = post(port, "/apps/metrics/portal", headers);
        QCOMPARE(errorCodeOf(failed), "500 INTERNAL");
        const QString requestId = failed.json().value("error")["request_id"].toString();
        EVENTUALLY_CONTAINS(logLineWith(server, requestId).value("cause").toString(), "damaged");

        db.run("UPDATE payloads SET body = (SELECT body FROM sound WHERE sound.id = payloads.id)"
                   + ofSubscription,
               {id});
        QCOMPARE(post(port, "/apps/metrics/portal", headers).status, 200);
    }

    void aPlanWhosePriceStripeLacksIsNotTheCallersMistake()
    {
        const OfflineStripe stripe;
        Proxy proxy(stripe.port());
        proxy.meddle = [](const http::Request& request, const auto& forward) {
            return request.path.startsWith(u"/v1/prices/") ? stripeError(404, {{"code", "resource_missing"}})
                                                           : forward();
        };
        const Scratch scratch(Scratch::Stock::Apps);
        const QString folder = scratch.workspace().folder();
        const QByteArray token = bearer(folder, {"--app", "scout", "--user", "u1"});
        CliProcess server(folder, {"serve", "--port", "0"}, connectedTo(proxy.serverPort()));
        const auto buy = [&, port = server.waitForPort()](const QByteArray& plan) {
            return post(port, "/apps/scout/checkout", token + "Idempotency-Key: " + plan + "\r\n",
                        {{"plan", QString(plan)}});
        };
        QCOMPARE(errorCodeOf(buy("gold")), "400 INVALID_ARGUMENT");
        QCOMPARE(errorCodeOf(buy("desk")), "500 INTERNAL");
        EVENTUALLY_CONTAINS(server.err(), "check the plan's price id");

        proxy.meddle = {};
        QCOMPARE(buy("desk").status, 200);
        QVERIFY(buy("gold").head.contains("Idempotent-Replayed"));
    }

    void aJobThatKeepsFailingShowsUntilItWorksAgain_data()
    {
        for (const char* column : {"damage", "repair", "title", "cause"})
            QTest::addColumn<QString>(column);
        QTest::newRow("summaries") << "ALTER TABLE mrr_spans RENAME TO mislaid"
                                   << "ALTER TABLE mislaid RENAME TO mrr_spans"
                                   << "Working out access"
                                   << "mrr_spans";
        QTest::newRow("forwarding") << "ALTER TABLE forwards RENAME TO mislaid"
                                    << "ALTER TABLE mislaid RENAME TO forwards"
                                    << "Forwarding events"
                                    << "forwards";
        // The server has no Stripe key to send it with.
        QTest::newRow("usage")
            << QString(
                   "INSERT INTO usage_reports (id, app_id, user_id, customer_id, event_name, quantity, at, "
                   "state, tries) VALUES ('usage_1', 'notes', 'u1', 'cus_1', 'pages', 1, %1, 'waiting', 0)")
                   .arg(QDateTime::currentSecsSinceEpoch())
            << "DELETE FROM usage_reports"
            << "Sending usage to Stripe"
            << "STRIPE_SECRET_KEY";
    }

    void aJobThatKeepsFailingShowsUntilItWorksAgain()
    {
        QFETCH(QString, damage);
        QFETCH(QString, repair);
        QFETCH(QString, title);
        QFETCH(QString, cause);
        const QByteArray job = QTest::currentDataTag();
        Scratch scratch;
        const QString folder = scratch.workspace().folder();
        const QByteArray token = bearer(folder, {"--admin"});
        CliProcess server(folder, {"serve", "--port", "0"});
        const auto metrics = [&, port = server.waitForPort()] {
            return HttpClient(port).ask("GET /metrics HTTP/1.1\r\nHost: a\r\n" + token + "\r\n").body;
        };
        const QByteArray gauge = "billhook_job_failing{job=\"" + job + "\"} ";
        VERIFY_CONTAINS(metrics(), gauge + '0');

        Story story("failing");
        story.customer("notes");
        scratch.db().write([&] {
            scratch.deliver(story.events.first());
            scratch.db().run(damage);
        });
        EVENTUALLY_CONTAINS(doctorOnJobs(folder).value("message").toString(), title + ": failing since");
        QCOMPARE(doctorOnJobs(folder).value("result"), "failed");
        EVENTUALLY_CONTAINS(metrics(), gauge + '1');
        const QJsonObject line = logLineWith(server, "The job " + job);
        COMPARE_KEYS(line, {{"level", "warning"}, {"category", "billhook.jobs"}});
        VERIFY_CONTAINS(line["message"].toString(), cause);

        scratch.db().write([&] { scratch.db().run(repair); });
        EVENTUALLY_CONTAINS(metrics(), gauge + '0');
        EVENTUALLY_EQUAL(doctorOnJobs(folder).value("result"), "ok");
    }
};

const bool failuresAdded = addToSuite<FailuresTest>("failures");

} // namespace billhook::test

#include "failures_test.moc"
