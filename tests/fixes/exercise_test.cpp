#include "fixes/fix.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

#include <csignal>

namespace billhook::test {

class ExerciseTest : public QObject {
    Q_OBJECT

    using Forward = std::function<QByteArray()>;

    /// An office whose commands go through a proxy, and whose temporary files go to a folder of their own.
    struct Case {
        Case()
        {
            office.variables = connectedTo(proxy.serverPort());
            office.variables["TMPDIR"] = temporary.path();
        }

        /// Waiting in an event loop lets the proxy answer its many requests at once.
        QString output(const QStringList& options, int status) const
        {
            CliProcess process(office.folder(), QStringList{"doctor", "--exercise"} + options,
                               office.variables);
            QEventLoop loop;
            connect(&process, &QProcess::finished, &loop, &QEventLoop::quit);
            loop.exec();
            if (process.exitStatus() != status)
                throw Error(process.err() + process.out());
            return process.out();
        }

        QJsonObject exercise(int status) const
        {
            return QJsonDocument::fromJson(output({"--json"}, status).toUtf8()).object();
        }

        /// All in the account that can still be used or billed.
        QStringList inUse()
        {
            QStringList ids = QDir(temporary.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot);
            for (const auto& [path, filter] :
                 QList<std::pair<QString, QJsonObject>>{{"test_helpers/test_clocks", {}},
                                                        {"customers", {}},
                                                        {"subscriptions", {}},
                                                        {"coupons", {}},
                                                        {"products", {{"active", true}}},
                                                        {"prices", {{"active", true}}},
                                                        {"checkout/sessions", {{"status", "open"}}}}) {
                for (const QJsonObject& object : office.stripe.all(path, filter))
                    ids << textAt(object, "id");
            }
            // Lists leave out the customers on test clocks.
            for (const QJsonObject& event : office.stripe.all("events", {{"type", "customer.created"}})) {
                const QString id = event["data"]["object"]["id"].toString();
                if (!office.stripe.get("customers/" + id).value("deleted").toBool())
                    ids << id;
            }
            return ids;
        }

        Office office;
        Proxy proxy{office.stripe.port()};
        QTemporaryDir temporary;
    };

    static QJsonObject bodyOf(const QByteArray& answer)
    {
        return QJsonDocument::fromJson(answer.mid(answer.indexOf("\r\n\r\n"))).object();
    }

    /// As `story/fix: what`, for each comparison that does not hold.
    static QStringList mismatchesIn(const QJsonObject& report)
    {
        QStringList found;
        for (const QJsonValue check : report["checks"].toArray()) {
            for (const QJsonValue one : check["comparisons"].toArray()) {
                if (!one["ok"].toBool() && check["result"] == "mismatch")
                    found << check["story"].toString() + '/' + check["name"].toString() + ": "
                                 + one["what"].toString();
            }
        }
        return found;
    }

    static QStringList namesWith(const QString& result, const QJsonObject& report)
    {
        QStringList names;
        for (const QJsonValue check : report["checks"].toArray()) {
            if (check["result"] == result)
                names << check["name"].toString();
        }
        return names;
    }

private slots:
    void everyFixIsRunAndNothingIsLeft()
    {
        Case c;
        c.office.subscribe("metrics", "u1", "price_metrics_pro");
        const QStringList before = c.inUse();
        const auto stored = [&] {
            return mirrorIn(c.office.folder()) << c.office.run({"apps", "show"}).toJson()
                                               << c.office.run({"list", "events", "--limit", "0"}).toJson();
        };
        const QStringList workspace = stored();
        c.proxy.requests.clear();
        const QJsonObject report = c.exercise(0);

        const QStringList sent = report["sent_to_stripe"].toVariant().toStringList();
        const QStringList local = report["local_only"].toVariant().toStringList();
        for (const Fix& fix : allFixes())
            QVERIFY2(sent.contains(fix.name) != local.contains(fix.name), qPrintable(fix.name));
        QVERIFY(sent.contains("refund") && local.contains("grant"));
        for (const QJsonValue check : report["checks"].toArray())
            QVERIFY2(check["comparisons"].toArray().size() > 1, qPrintable(check["name"].toString()));
        VERIFY_CONTAINS(report["not_proven"].toVariant().toStringList().join(' '),
                        "hosted page cannot be paid");
        for (const http::Request& request : std::as_const(c.proxy.requests))
            QVERIFY2(request.path.startsWith("/v1/") && !request.path.contains("sandbox"),
                     qPrintable(request.path));

        QCOMPARE(c.inUse(), before);
        QCOMPARE(stored(), workspace);
        QCOMPARE(c.office.audit(), QJsonArray());
        // Stripe's events tell of the customers, who are deleted and need nobody's attention.
        c.office.run({"sync"});
        QCOMPARE(c.office.run({"reconcile"})["findings"], QJsonArray());
    }

    void itKeepsWithinATestClocksLimits()
    {
        Case c;
        QHash<QString, qint64> times;
        QHash<QString, int> children;
        QHash<QString, int> looksUntilReady;
        QStringList breaches;
        c.proxy.meddle = [&](const http::Request& request, const Forward& forward) {
            QByteArray answer = forward();
            QJsonObject body = bodyOf(answer);
            const QString id = textAt(body, "id");
            if (request.method == "POST"
                && (request.path == "/v1/customers" || request.path == "/v1/subscriptions")) {
                const QString parent =
                    textAt(body, request.path == "/v1/customers" ? "test_clock" : "customer");
                if (parent.isEmpty() || ++children[parent] > 3)
                    breaches << "too many, or on no clock: " + id;
            }
            if (body.value("object") != "test_helpers.test_clock" || request.method == "DELETE") {
                if (std::ranges::any_of(looksUntilReady, [](int left) { return left > 0; }))
                    breaches << "while advancing: " + request.path;
                return answer;
            }
            const qint64 time = body.value("frozen_time").toInteger();
            if (time - times.value(id, time) > 56 * day)
                breaches << "over two intervals: " + id;
            // As at Stripe, advancing takes a while. Once for each clock is enough.
            if (request.path.endsWith("/advance") && !looksUntilReady.contains(id))
                looksUntilReady[id] = 3;
            times[id] = time;
            if (looksUntilReady.value(id) > 0 && --looksUntilReady[id] > 0)
                return httpAnswer(200, encoded(merged(body, {{"status", "advancing"}})),
                                  "Billhook-Sandbox: 1\r\n");
            return answer;
        };
        c.exercise(0);
        QVERIFY(!looksUntilReady.isEmpty());
        QCOMPARE(breaches, {});
    }

    void aPreviewThatStripeDoesNotKeepIsAMismatch()
    {
        Case c;
        const QStringList before = c.inUse();
        c.proxy.meddle = [&](const http::Request& request, const Forward& forward) {
            QByteArray answer = forward();
            QJsonObject body = bodyOf(answer);
            const QString form = QUrl::fromPercentEncoding(request.body);
            const bool isPreview = request.path == "/v1/invoices/create_preview";
            if (isPreview && form.contains("[quantity]=2") && form.contains("proration_date"))
                body["amount_due"] = body["amount_due"].toInteger() + 1;
            else if (isPreview && form.contains("[coupon]"))
                body["created"] = body["created"].toInteger() + day;
            else if (form.contains("max_period_end"))
                c.office.stripe.post(request.path.mid(4), {{"cancel_at", "min_period_end"}});
            else if (request.path == "/v1/refunds" && form.contains("amount=2000&"))
                c.office.stripe.post("refunds", {{"charge", body["charge"]}, {"amount", 1}});
            else
                return answer;
            return httpAnswer(200, encoded(body), "Billhook-Sandbox: 1\r\n");
        };
        const QJsonObject report = c.exercise(3);
        QCOMPARE(report["ok"], false);
        QCOMPARE(mismatchesIn(report),
                 QStringList({"no-apps/change-quantity: Charged now", "plans/apply-coupon: Next invoice",
                              "mixed-intervals/cancel: Subscription", "mixed-intervals/cancel: Ends",
                              "money-back/refund: Refunded now", "money-back/refund: Refunded"}));
        QCOMPARE(c.inUse(), before);
    }

    void aRefusalEndsOnlyItsStory()
    {
        Case c;
        const QStringList before = c.inUse();
        c.proxy.meddle = [](const http::Request& request, const Forward& forward) {
            return request.path.endsWith("/pause") || request.path == "/v1/refunds"
                       ? stripeError(400, {{"message", "Not on this account."}})
                       : forward();
        };
        const QString table = c.output({}, 3);
        VERIFY_CONTAINS(table, QRegularExpression("\npause +pauses +failed"));
        VERIFY_CONTAINS(table, QRegularExpression("\ncredit-balance +. +not_run"));
        VERIFY_CONTAINS(table, QRegularExpression("\nportal-link +links +ok"));
        VERIFY_CONTAINS(table, "Not on this account.");
        QCOMPARE(c.inUse(), before);
    }

    void whatWasMadeWithoutAnAnswerIsFoundAndRemoved_data()
    {
        QTest::addColumn<QString>("path");
        for (const char* path : {"products", "prices", "test_helpers/test_clocks", "customers"})
            QTest::newRow(path) << QString("/v1/") + path;
    }

    void whatWasMadeWithoutAnAnswerIsFoundAndRemoved()
    {
        QFETCH(QString, path);
        Case c;
        const QStringList before = c.inUse();
        c.proxy.meddle = [&](const http::Request& request, const Forward& forward) {
            const QByteArray answer = forward();
            return request.method == "POST" && request.path == path
                       ? stripeError(500, {{"message", "Lost."}}, "Stripe-Should-Retry: false\r\n")
                       : answer;
        };
        const QJsonObject report = c.exercise(3);
        QCOMPARE(namesWith("failed", report), {"setup"});
        QCOMPARE(namesWith("not_run", report).size(), allFixes().size());
        QCOMPARE(c.inUse(), before);
    }

    void controlCCleansUpAndSaysWhatItCouldNot_data()
    {
        QTest::addColumn<bool>("mayDelete");
        QTest::newRow("all") << true;
        QTest::newRow("not the coupon") << false;
    }

    void controlCCleansUpAndSaysWhatItCouldNot()
    {
        QFETCH(bool, mayDelete);
        Case c;
        const QStringList before = c.inUse();
        CliProcess process(c.office.folder(), {"doctor", "--exercise", "--json"}, c.office.variables);
        c.proxy.meddle = [&](const http::Request& request,
                             const Forward& forward) -> std::optional<QByteArray> {
            if (!mayDelete && request.method == "DELETE" && request.path.startsWith("/v1/coupons"))
                return stripeError(403);
            QByteArray answer = forward();
            if (request.method != "POST" || request.path != "/v1/checkout/sessions")
                return answer;
            kill(static_cast<pid_t>(process.processId()), SIGINT);
            return std::nullopt;
        };
        QCOMPARE(process.exitStatus(), 1);
        const QJsonObject report = process.json().object();
        COMPARE_KEYS(report, {{"ok", false}, {"stopped", true}});
        QCOMPARE(namesWith("failed", report), {});
        QStringList left = c.inUse();
        left.removeIf([&](const QString& id) { return before.contains(id); });
        QCOMPARE(left.size(), mayDelete ? 0 : 1);
        QCOMPARE(report["left_behind"].toArray().size(), left.size());
        QCOMPARE(report["left_behind"][0].toString().section(':', 0, 0), left.value(0));
    }

    void liveModeIsRefusedBeforeAnythingIsSent()
    {
        Case c;
        const Scratch live(Scratch::Stock::Empty, Mode::Live);
        const QStringList command{"doctor", "--exercise"};
        const auto liveKey = connectedTo(c.proxy.serverPort(), "sk_live_NeverShownAnywhere");
        VERIFY_CONTAINS(failureOf(c.office.folder(), command, liveKey), "only in test mode");
        VERIFY_CONTAINS(failureOf(live.workspace().folder(), command, liveKey), "only in test mode");
        VERIFY_CONTAINS(failureOf(live.workspace().folder(), command, c.office.variables),
                        "only in test mode");
        c.office.run(command + QStringList{"--read-only"}, 2);
        QCOMPARE(c.proxy.requests.size(), 0);
    }

    void anotherAccountsKeyIsRefused()
    {
        Case c;
        c.proxy.meddle = [](const http::Request&, const Forward&) {
            return httpAnswer(200, encoded({{"object", "account"}, {"id", "acct_other"}}));
        };
        VERIFY_CONTAINS(failureOf(c.office.folder(), {"doctor", "--exercise"}, c.office.variables),
                        "acct_other");
        QCOMPARE(c.proxy.requests.size(), 1);
    }
};

const bool exerciseAdded = addToSuite<ExerciseTest>("exercise");

} // namespace billhook::test

#include "exercise_test.moc"
