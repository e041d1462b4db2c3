#include "store/audit.h"
#include "sync/job_context.h"
#include "tests/support/office.h"
#include "tests/support/paths.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

class SafetyTest : public QObject {
    Q_OBJECT

    /// A paid invoice, and a proxy before Stripe.
    struct Case {
        Case() { office.variables = connectedTo(proxy.serverPort()); }

        QStringList refund(const QString& reason = "ticket") const
        {
            return {"fix",  "refund", textAt(sub, "latest_invoice"), "--amount", "100", "--reason",
                    reason, "--yes"};
        }

        /// Kills the program while it waits for the answer to its write.
        void crashAt(const QStringList& command, bool reachesStripe)
        {
            bool isSent = false;
            proxy.meddle = [&](const http::Request& request,
                               const auto& forward) -> std::optional<QByteArray> {
                if (request.method == "GET" || request.path.endsWith("preview"))
                    return forward();
                isSent = !reachesStripe || !forward().isEmpty();
                return std::nullopt;
            };
            const CliProcess process(office.folder(), command, office.variables);
            QVERIFY(QTest::qWaitFor([&] { return isSent; }, 60'000));
            proxy.meddle = {};
        }

        QString lastResult() const { return office.audit().first()["result"].toString(); }
        qsizetype refunds() { return office.stripe.all("refunds").size(); }

        Office office;
        QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        Proxy proxy{office.stripe.port()};
    };

private slots:
    void theLogSaysWhoWhenWhyAndCannotBeChanged()
    {
        Case c;
        const QString id = textAt(c.sub, "id");
        QCOMPARE(
            CliProcess(c.office.folder(), {"fix", "cancel", id, "--yes"}, c.office.variables).exitStatus(),
            2);
        QCOMPARE(
            CliProcess(c.office.folder(), {"fix", "cancel", id, "--yes", "--reason", " "}, c.office.variables)
                .exitStatus(),
            2);
        c.office.apply({"cancel", id}, "asked by email");

        const QJsonObject entry = c.office.audit().first().toObject();
        COMPARE_KEYS(entry, {{"operator", operatorName()},
                             {"action", "cancel"},
                             {"object_id", id},
                             {"reason", "asked by email"},
                             {"result", "done"},
                             {"user_id", "u1"}});
        QVERIFY(fromIso(textAt(entry, "at")) >= fromUnix(c.sub["created"].toInteger() - 2));
        VERIFY_CONTAINS(entry["changes"][0]["before"].toString(), "Renews on");
        VERIFY_CONTAINS(entry["changes"][0]["after"].toString(), "Ends on");
        const QJsonValue event = c.office.stripe.get("events", {{"limit", 1}}).value("data")[0];
        QCOMPARE(entry["request_ids"], QJsonArray{event["request"]["id"]});
        QCOMPARE(c.office.fresh(c.sub).value("metadata")["billhook_action"], entry["id"]);

        for (const char* sql : {"UPDATE audit SET operator = 'x'", "DELETE FROM audit",
                                "UPDATE audit_endings SET result = 'failed'", "DELETE FROM audit_endings"})
            VERIFY_CONTAINS(errorOf([&] { c.office.scratch.db().run(sql); }), "cannot be changed");
    }

    void aChangeSinceThePreviewStopsIt()
    {
        Case c;
        const QStringList refund{"refund", textAt(c.sub, "latest_invoice")};
        const QJsonObject shown = c.office.preview(refund);
        c.office.stripe.post(
            "refunds", {{"charge", c.office.stripe.all("charges").first().value("id")}, {"amount", 200}});
        const QJsonObject stopped =
            c.office
                .run(QStringList{"fix"} + refund
                         + QStringList{"--reason", "r", "--yes", "--expect", textAt(shown, "preview")},
                     1)
                .object();
        QCOMPARE(amountsIn(shown), {"refunded 900 now"});
        QCOMPARE(amountsIn(stopped), {"refunded 700 now"});
        QCOMPARE(c.refunds(), 1);
        QCOMPARE(c.office.audit(), QJsonArray());

        // Within one run too, and for a change that moves no money.
        int reads = 0;
        c.proxy.meddle = [&](const http::Request& request, const auto& forward) {
            if (request.path.endsWith(textAt(c.sub, "id")) && ++reads == 2)
                return QByteArray(forward().replace(R"("description":null)", R"("description":"xy")"));
            return forward();
        };
        VERIFY_CONTAINS(c.office.refusal({"cancel", textAt(c.sub, "id"), "--now"}),
                        "changed since the preview");
        QCOMPARE(c.office.fresh(c.sub).value("status"), "active");
    }

    void runningItTwiceOrAtOnceActsOnce()
    {
        Case c;
        CliProcess first(c.office.folder(), c.refund(), c.office.variables);
        CliProcess second(c.office.folder(), c.refund(), c.office.variables);
        QCOMPARE(first.exitStatus(), 0);
        QCOMPARE(second.exitStatus(), 0);
        QCOMPARE(c.office.run(c.refund())["repeat"], true);
        QCOMPARE(c.refunds(), 1);
        QCOMPARE(c.office.audit().size(), 1);

        VERIFY_CONTAINS(c.office.run(c.refund("another ticket")).toJson(), "already did this");
        QCOMPARE(c.refunds(), 2);
    }

    void aLostAnswerIsNoFailure_data()
    {
        QTest::addColumn<bool>("refunds");
        QTest::newRow("a refund, which has a key") << true;
        QTest::newRow("a cancellation, which has none") << false;
    }

    void aLostAnswerIsNoFailure()
    {
        QFETCH(bool, refunds);
        Case c;
        bool isLost = false;
        c.proxy.meddle = [&](const http::Request& request, const auto& forward) {
            const QByteArray answer = forward();
            return request.method != "GET" && !std::exchange(isLost, true) ? stripeError(502) : answer;
        };
        c.office.run(
            refunds ? c.refund()
                    : QStringList{"fix", "cancel", textAt(c.sub, "id"), "--now", "--reason", "r", "--yes"});
        QVERIFY(isLost);
        QCOMPARE(c.lastResult(), "done");
        QCOMPARE(c.refunds(), refunds ? 1 : 0);
    }

    void aCrashAfterSendingIsSettledAtTheNextStart()
    {
        Case c;
        c.crashAt(c.refund(), true);
        QCOMPARE(c.lastResult(), "unknown");
        // Past the life of its idempotency key.
        c.office.stripe.advance(2);
        c.proxy.requests.clear();
        const CliProcess server(c.office.folder(), {"serve", "--port", "0"}, c.office.variables);
        EVENTUALLY_EQUAL(c.lastResult(), "done");
        QCOMPARE(std::ranges::count(c.proxy.requests, "POST", &http::Request::method), 0);
        QCOMPARE(c.refunds(), 1);
    }

    void aRetryAfterACrashActsOnce_data()
    {
        QTest::addColumn<bool>("reachedStripe");
        QTest::newRow("it had got through") << true;
        QTest::newRow("it had not") << false;
    }

    void aRetryAfterACrashActsOnce()
    {
        QFETCH(bool, reachedStripe);
        Case c;
        c.crashAt(c.refund(), reachedStripe);
        if (!reachedStripe)
            VERIFY_CONTAINS(c.office.refusal({"refund", textAt(c.sub, "latest_invoice")}), "not known yet");
        c.office.run(c.refund());
        QCOMPARE(c.refunds(), 1);
        QCOMPARE(c.office.audit().size(), 1);
        QCOMPARE(c.lastResult(), "done");

        QSet<QByteArray> keys;
        for (const http::Request& request : std::as_const(c.proxy.requests)) {
            if (request.method == "POST")
                keys << request.headers["idempotency-key"];
        }
        QCOMPARE(keys.size(), 1);
    }

    void whatNeverArrivedIsNotSentAgainUnasked()
    {
        Case c;
        c.crashAt({"fix", "change-plan", textAt(c.sub, "id"), "--plan", "team", "--reason", "r", "--yes"},
                  false);
        c.office.run({"sync"});
        QCOMPARE(c.lastResult(), "unknown");
        c.office.stripe.advance(1);
        c.office.run({"sync"});
        QCOMPARE(c.lastResult(), "not_done");
        QCOMPARE(c.office.fresh(c.sub), c.sub);
    }

    void whatCannotBeLookedUpBecomesAFinding()
    {
        Case c;
        c.crashAt(c.refund(), false);
        c.office.stripe.advance(2);
        c.proxy.meddle = [&](const http::Request& request, const auto& forward) {
            return request.method == "GET" && request.query.contains("charge=") ? stripeError(403)
                                                                                : forward();
        };
        const QJsonValue finding = c.office.run({"reconcile"}, 3)["findings"][0];
        QCOMPARE(finding["kind"], "outcome_unknown");
        QCOMPARE(amountsIn(c.office.apply({"send-again", finding["objects"][0].toString()})),
                 {"refunded 100 now"});
        VERIFY_CONTAINS(c.office.refusal({"send-again", finding["objects"][0].toString()}),
                        "no such finding");
        QCOMPARE(c.refunds(), 1);
        QCOMPARE(c.office.run({"list", "findings"}).array(), QJsonArray());
    }

    void liveModeWantsTheAmountTyped()
    {
        Case c;
        const Scratch live(Scratch::Stock::Apps, Mode::Live);
        c.proxy.actsLive = true;
        const auto run = [&](const QStringList& command, int status = 0) {
            return outputOf(live.workspace().folder(), command,
                            connectedTo(c.proxy.serverPort(), "sk_live_1"), status);
        };
        run({"sync"});
        QCOMPARE(run(c.refund(), 1)["confirm"], "refund 1.00");
        run(c.refund() << "--confirm"
                       << "refund",
            1);
        QCOMPARE(c.refunds(), 0);
        run(c.refund() << "--confirm"
                       << "refund 1.00");
        QCOMPARE(c.refunds(), 1);

        QStringList cancel{"fix", "cancel", textAt(c.sub, "id"), "--reason", "r", "--yes"};
        run(cancel);
        QCOMPARE(run(cancel << "--now", 1)["confirm"], "cancel");
        QCOMPARE(c.office.fresh(c.sub).value("status"), "active");
        run(cancel << "--confirm"
                   << "cancel");
        QCOMPARE(c.office.fresh(c.sub).value("status"), "canceled");
    }

    void aReadOnlyWorkspaceAnswersAndChangesNothing()
    {
        Case c;
        const QStringList readOnly{"--read-only"};
        QCOMPARE(c.office.run(readOnly + QStringList{"show", textAt(c.sub, "customer")})["tier"], "pro");
        for (const QStringList& command :
             {c.refund(), QStringList{"fix", "note", textAt(c.sub, "customer"), "--reason", "n", "--yes"},
              QStringList{"reconcile", "--fix"}, QStringList{"rebuild"},
              QStringList{"apps", "apply", examplePath("apps.json")}})
            VERIFY_CONTAINS(errorOf([&] { c.office.run(readOnly + command); }), "open read-only");
        QCOMPARE(c.proxy.requests.size(), 0);
        VERIFY_CONTAINS(
            errorOf([&] { c.office.scratch.workspace().readOnly().connect()->run("DELETE FROM links"); }),
            c.office.scratch.workspace().isTeam() ? "read-only transaction" : "readonly");
    }
};

const bool safetyAdded = addToSuite<SafetyTest>("safety");

} // namespace billhook::test

#include "safety_test.moc"
