#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// What `show` and `list` say of a customer's money, against the sandbox.
class OverviewTest : public QObject {
    Q_OBJECT

    static QString lastChargeOf(Office& office, const QJsonObject& subscription)
    {
        return textAt(office.stripe.all("charges", {{"customer", subscription["customer"]}}).first(), "id");
    }

    static QJsonObject shown(Office& office, const QJsonObject& subscription)
    {
        office.run({"sync"});
        return office.run({"show", textAt(subscription, "customer")}).object();
    }

    /// With no key.
    static QJsonObject estimated(const Office& office, const QJsonObject& subscription)
    {
        return outputOf(office.folder(), {"show", textAt(subscription, "customer")}).object();
    }

    static QString dispute(Office& office, const QString& chargeId)
    {
        return textAt(
            office.stripe.post("sandbox/disputes", {{"charge", chargeId}, {"reason", "unrecognized"}}), "id");
    }

private slots:
    void netPaidLeavesOutRefundsAndChargebacks()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.stripe.post("refunds", {{"charge", lastChargeOf(office, sub)}, {"amount", 200}});
        office.renew(sub);
        const QString second = lastChargeOf(office, sub);
        office.renew(sub);
        const QString disputeId = dispute(office, second);

        const QJsonObject customer = shown(office, sub);
        QCOMPARE(customer["net_paid"], QJsonObject({{"usd", 3 * 900 - 200 - 900}}));
        COMPARE_KEYS(customer["attention"][0].toObject(), {{"kind", "dispute"}, {"object_id", disputeId}});
        QStringList reversals;
        for (const QJsonValue invoice : office.run({"list", "invoices"}).array())
            reversals << invoice["reversal"].toString("none");
        QCOMPARE(reversals, QStringList({"none", "disputed", "partly_refunded"}));

        office.stripe.post("disputes/" + disputeId,
                           {{"evidence", QJsonObject{{"uncategorized_text", "winning_evidence"}}}});
        COMPARE_KEYS(shown(office, sub),
                     {{"net_paid", QJsonObject{{"usd", 3 * 900 - 200}}}, {"attention", QJsonArray()}});
        QCOMPARE(office.run({"list", "payments", "--status", "disputed"}).array().size(), 0);
    }

    void paymentsSayWhatBecameOfThem()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        office.stripe.post("refunds", {{"charge", lastChargeOf(office, sub)}});
        const QJsonObject renewal = office.renew(sub);
        office.stripe.post("refunds", {{"charge", lastChargeOf(office, sub)}, {"amount", 250}});
        office.stripe.post("sandbox/payment_methods/"
                               + textAt(office.stripe.all("payment_methods").first(), "id"),
                           {{"decline", "insufficient_funds"}});
        office.renew(sub);
        const QJsonObject customer = shown(office, sub);

        const QJsonArray payments = office.run({"list", "payments"}).array();
        COMPARE_KEYS(payments.first().toObject(),
                     {{"status", "failed"}, {"decline_reason", "Not enough funds"}});
        COMPARE_KEYS(payments.at(payments.size() - 2).toObject(), {{"status", "partly_refunded"},
                                                                   {"customer_id", sub["customer"]},
                                                                   {"invoice_id", renewal["id"]},
                                                                   {"amount", 900},
                                                                   {"currency", "usd"},
                                                                   {"amount_refunded", 250},
                                                                   {"card_brand", "visa"},
                                                                   {"card_last4", "4242"},
                                                                   {"decline_reason", QJsonValue()}});
        COMPARE_KEYS(payments.last().toObject(), {{"status", "refunded"}, {"amount_refunded", 900}});
        VERIFY_CONTAINS(customer["attention"][0]["summary"].toString(),
                        "Visa 4242 was declined: not enough funds");

        const QString file = office.scratch.path("payments.csv");
        office.run({"export", "payments", "--status", "partly_refunded", "--out", file});
        VERIFY_CONTAINS(QString(contentOf(file)), "partly_refunded,usd,9.00,2.50,visa,4242");
    }

    void theDisputeThatIsDueSoonestIsFirst()
    {
        Office office;
        QStringList ids;
        QList<QJsonObject> subs;
        for (const char* user : {"u1", "u2", "u3"}) {
            subs << office.subscribe("metrics", user, "price_metrics_pro");
            ids << dispute(office, lastChargeOf(office, subs.last()));
            office.stripe.advance(2);
        }
        office.stripe.post("disputes/" + ids[0] + "/close");
        office.run({"sync"});

        const QJsonArray disputes = office.run({"list", "disputes"}).array();
        const qint64 due =
            office.stripe.get("disputes/" + ids[1]).value("evidence_details")["due_by"].toInteger();
        COMPARE_KEYS(disputes[0].toObject(), {{"id", ids[1]},
                                              {"customer_id", subs.at(1)["customer"]},
                                              {"amount", 900},
                                              {"currency", "usd"},
                                              {"status", "needs_response"},
                                              {"reason", "unrecognized"},
                                              {"respond_by", toIso(fromUnix(due))}});
        QCOMPARE(disputes[1]["id"], ids[2]);
        COMPARE_KEYS(disputes[2].toObject(), {{"id", ids[0]}, {"status", "lost"}});
    }

    void theNextInvoiceIsWhatIsThenBilled()
    {
        Office office;
        const QJsonObject sub = office.subscribe("scout", "u1", "price_desk_monthly");
        const QString customer = textAt(sub, "customer");
        office.stripe.post(
            "coupons",
            {{"id", "W20"}, {"percent_off", 20}, {"duration", "repeating"}, {"duration_in_months", 3}});
        const QJsonObject code = office.stripe.post(
            "promotion_codes",
            {{"promotion", QJsonObject{{"type", "coupon"}, {"coupon", "W20"}}}, {"code", "WINTER20"}});
        office.stripe.post("subscriptions/" + textAt(sub, "id"),
                           {{"discounts", QJsonArray{QJsonObject{{"promotion_code", code["id"]}}}}});
        office.apply({"change-plan", customer, "--plan", "price_analyst_monthly", "--at-period-end"});
        office.apply({"credit-balance", customer, "--amount", "1500"});

        // 19.99, less a fifth, less 15.00.
        const QString renews = toIso(fromUnix(sub["items"]["data"][0]["current_period_end"].toInteger()));
        const QJsonObject previewed = shown(office, sub);
        COMPARE_KEYS(previewed["next_invoice"].toObject(),
                     {{"at", renews}, {"amount_due", 99}, {"currency", "usd"}, {"estimated", false}});
        COMPARE_KEYS(estimated(office, sub).value("next_invoice").toObject(),
                     {{"at", renews}, {"amount_due", 99}, {"estimated", true}});
        COMPARE_KEYS(previewed["discounts"][0].toObject(),
                     {{"coupon", "W20"}, {"promotion_code", "WINTER20"}, {"percent_off", 20}});
        COMPARE_KEYS(
            previewed["scheduled"][0].toObject(),
            {{"kind", "plan_change"}, {"at", renews}, {"price_ids", QJsonArray{"price_analyst_monthly"}}});
        QCOMPARE(office.renew(sub).value("amount_due"), 99);
    }

    void nothingIsDueWhilePausedOrAfterCancelling()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QDateTime renews = toUtc(fromUnix(sub["items"]["data"][0]["current_period_end"].toInteger()));
        const QString until = renews.addDays(10).date().toString(Qt::ISODate);
        office.apply({"pause", textAt(sub, "id"), "--keep-access", "--until", until});
        const QJsonObject paused = shown(office, sub);
        COMPARE_KEYS(paused["scheduled"][0].toObject(), {{"kind", "resume"}, {"at", until + "T00:00:00Z"}});
        QCOMPARE(paused["next_invoice"]["at"], toIso(fromUnix(renews.addMonths(1).toSecsSinceEpoch())));

        office.apply({"resume", textAt(sub, "id")});
        office.apply({"cancel", textAt(sub, "id")});
        const QJsonObject cancelling = shown(office, sub);
        QCOMPARE(cancelling["scheduled"][0]["kind"], "cancel");
        QVERIFY(cancelling["next_invoice"].isNull());
    }

    void aFirstSyncBringsCardsAndTaxIds()
    {
        Office office;
        const QJsonObject sub = office.stripe.subscribe(
            "u1",
            {{"address", QJsonObject{{"line1", "Molenweg 12"}, {"country", "NL"}}},
             {"tax_id_data", QJsonArray{QJsonObject{{"type", "eu_vat"}, {"value", "NL000099998B57"}}}}});
        const QString method =
            "payment_methods/" + textAt(office.stripe.all("payment_methods").first(), "id");
        office.stripe.post(method, {{"card", QJsonObject{{"exp_month", 7}, {"exp_year", 2041}}}});
        // Stripe no longer has the events.
        office.stripe.advance(40);

        const QJsonObject customer = shown(office, sub);
        COMPARE_KEYS(customer["payment_method"].toObject(),
                     {{"brand", "visa"}, {"last4", "4242"}, {"exp_month", 7}, {"exp_year", 2041}});
        QCOMPARE(customer["tax_ids"][0]["value"], "NL000099998B57");
        QCOMPARE(customer["address"]["line1"], "Molenweg 12");
        QVERIFY(!customer["object"].toObject().contains("tax_ids"));

        office.stripe.post(method + "/detach");
        office.stripe.remove("tax_ids/" + customer["tax_ids"][0]["id"].toString());
        COMPARE_KEYS(shown(office, sub), {{"payment_method", QJsonValue()}, {"tax_ids", QJsonArray()}});
    }

    void aKeyThatMayNotReadCardsStillSyncs()
    {
        Office office;
        const QJsonObject sub = office.stripe.subscribe("u1");
        office.stripe.advance(40);
        Proxy proxy(office.stripe.port());
        proxy.meddle = [](const http::Request& request, const std::function<QByteArray()>& forward) {
            const bool isRefused = request.path.contains("payment_methods")
                                   || request.path.contains("promotion_codes")
                                   || request.path.contains("preview") || request.target.contains("tax_ids");
            return isRefused ? stripeError(403) : forward();
        };
        office.variables = connectedTo(proxy.serverPort());

        const QJsonObject customer = shown(office, sub);
        QCOMPARE(customer["state"], "active");
        QCOMPARE(customer["payment_method"]["last4"], "4242"); // from the last payment
        COMPARE_KEYS(customer["next_invoice"].toObject(), {{"amount_due", 900}, {"estimated", true}});
        QCOMPARE(office.run({"reconcile"})["complete"], true);
    }

    void aPurgeTakesTheCardWithIt()
    {
        Office office;
        const QJsonObject sub = office.stripe.subscribe(
            "u1",
            {{"address", QJsonObject{{"line1", "Molenweg 12"}}},
             {"tax_id_data", QJsonArray{QJsonObject{{"type", "eu_vat"}, {"value", "NL000099998B57"}}}}});
        QCOMPARE(shown(office, sub).value("payment_method")["last4"], "4242");
        QCOMPARE(office.run({"list", "payments", "--search", "4242"}).array().size(), 1);

        office.run({"purge", textAt(sub, "customer"), "--reason", "Asked", "--yes"});
        office.renew(sub);
        const QJsonObject customer = shown(office, sub);
        COMPARE_KEYS(
            customer,
            {{"address", QJsonValue()}, {"tax_ids", QJsonArray()}, {"net_paid", QJsonObject{{"usd", 1800}}}});
        COMPARE_KEYS(customer["payment_method"].toObject(),
                     {{"last4", QJsonValue()}, {"exp_year", QJsonValue()}});
        QCOMPARE(office.run({"list", "payments", "--search", "4242"}).array().size(), 0);
        QCOMPARE(office.scratch.dump(
                     "SELECT id FROM charges WHERE last4_print IS NOT NULL OR receipt_print IS NOT NULL "
                     "UNION SELECT id FROM customers WHERE card_expiry_print IS NOT NULL "
                     "UNION SELECT id FROM subscriptions WHERE card_expiry_print IS NOT NULL",
                     1),
                 QStringList());
    }
};

const bool overviewAdded = addToSuite<OverviewTest>("overview");

} // namespace billhook::test

#include "overview_test.moc"
