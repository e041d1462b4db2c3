#include "stripe/changes.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// What a preview says is given up or blocked, and the combinations that Stripe treats in its own way.
class GivenUpTest : public QObject {
    Q_OBJECT

    static QJsonObject itemsWith(const QStringList& prices, const QString& mode = "flexible")
    {
        QJsonArray items;
        for (const QString& price : prices)
            items << QJsonObject{{"price", price}};
        return {{"items", items}, {"billing_mode", QJsonObject{{"type", mode}}}};
    }

    /// At 5 cents a call.
    static QString addMeteredPrice(Office& office, const QString& name)
    {
        const QJsonObject meter =
            office.stripe.post("billing/meters", {{"display_name", name},
                                                  {"event_name", name},
                                                  {"default_aggregation", QJsonObject{{"formula", "sum"}}}});
        const QJsonObject recurring{{"interval", "month"}, {"usage_type", "metered"}, {"meter", meter["id"]}};
        return textAt(office.stripe.post("prices", {{"product_data", QJsonObject{{"name", name}}},
                                                    {"currency", "usd"},
                                                    {"unit_amount", 5},
                                                    {"recurring", recurring}}),
                      "id");
    }

    static void use(Office& office, const QJsonObject& sub, const QString& name, int calls)
    {
        const QJsonObject payload{{"stripe_customer_id", sub["customer"]}, {"value", QString::number(calls)}};
        office.stripe.post("billing/meter_events", {{"event_name", name}, {"payload", payload}});
        office.stripe.advance(1);
    }

    static qint64 billedTo(Office& office, const QJsonObject& sub)
    {
        qint64 sum = 0;
        for (const QJsonObject& invoice : office.stripe.all("invoices", {{"customer", sub["customer"]}}))
            sum += invoice["total"].toInteger();
        return sum;
    }

private slots:
    void cancellingNowNamesTheUsageAndProrationsThatItDrops()
    {
        Office office(Scratch::Stock::Empty);
        const QJsonObject sub =
            office.subscribe({}, {}, {}, itemsWith({"price_metrics_pro", addMeteredPrice(office, "Calls")}));
        const QString id = textAt(sub, "id");
        const QJsonValue item = sub["items"]["data"][0];
        office.stripe.post("subscriptions/" + id,
                           {{"items", QJsonArray{QJsonObject{{"id", item["id"]}, {"quantity", 3}}}},
                            {"proration_date", item["current_period_start"]}});
        use(office, sub, "Calls", 140);
        QVERIFY(!notesIn(office.preview({"cancel", id})).contains("given up"));
        VERIFY_CONTAINS(notesIn(office.preview({"pause", id, "--keep-access"})), "usage on those invoices");
        const QString notes = notesIn(office.preview({"cancel", id, "--now"}));
        VERIFY_CONTAINS(notes, "unbilled usage of Calls");
        VERIFY_CONTAINS(notes, "$7.00 so far");
        VERIFY_CONTAINS(notes, "Pending prorations of $18.00 are given up");

        // With no renewal there is no invoice to preview, and the usage is named all the same.
        office.apply({"cancel", id});
        VERIFY_CONTAINS(notesIn(office.apply({"cancel", id, "--now"})), "unbilled usage of Calls");
        office.stripe.advance(40);
        QCOMPARE(billedTo(office, sub), 900);
    }

    void cancellingNowNamesACreditThatIsLostAndNothingElse()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_team");
        const QStringList ending{"cancel", textAt(sub, "id"), "--now"};
        QCOMPARE(notesIn(office.preview(ending)),
                 "Nothing is refunded.\nThis cannot be undone.\nYour reason is also saved at Stripe.");
        const QJsonValue item = sub["items"]["data"][0];
        office.stripe.post(
            "subscriptions/" + textAt(sub, "id"),
            {{"items", QJsonArray{QJsonObject{{"id", item["id"]}, {"price", "price_metrics_pro"}}}},
             {"proration_date", item["current_period_start"]}});
        VERIFY_CONTAINS(notesIn(office.preview(ending)), "loses a credit of $20.00");
    }

    void theUsageOfARemovedItemGoesByTheBillingMode_data()
    {
        QTest::addColumn<QString>("mode");
        QTest::addColumn<bool>("isReplaced");
        for (const char* mode : {"classic", "flexible"}) {
            QTest::addRow("%s, removed", mode) << mode << false;
            QTest::addRow("%s, replaced", mode) << mode << true;
        }
    }

    void theUsageOfARemovedItemGoesByTheBillingMode()
    {
        QFETCH(QString, mode);
        QFETCH(bool, isReplaced);
        Office office(Scratch::Stock::Empty);
        const QString calls = addMeteredPrice(office, "Calls");
        const QString other = addMeteredPrice(office, "Minutes");
        const QJsonObject sub = office.subscribe(
            {}, {}, {},
            itemsWith(isReplaced ? QStringList{calls} : QStringList{"price_metrics_pro", calls}, mode));
        use(office, sub, "Calls", 140);
        const qint64 before = billedTo(office, sub);
        const QJsonObject done =
            office.apply(isReplaced ? QStringList{"change-plan", textAt(sub, "id"), "--plan", other}
                                    : QStringList{"remove-addon", textAt(sub, "id"), "--price", calls});
        VERIFY_CONTAINS(notesIn(done), mode == "classic" ? "given up, and never billed: $7.00"
                                                         : "is billed with this change");
        QCOMPARE(billedTo(office, sub) - before, mode == "classic" ? 0 : 700);
        QCOMPARE(amountsIn(done).contains("charged 700 now"), mode == "flexible");
    }

    void aPlanChangesBetweenMeteredAndNot()
    {
        Office office(Scratch::Stock::Empty);
        const QString calls = addMeteredPrice(office, "Calls");
        const QJsonObject sub = office.subscribe({}, {}, calls);
        office.apply({"change-plan", textAt(sub, "id"), "--plan", "price_metrics_pro"});
        QCOMPARE(itemsOf(office.fresh(sub)), {"1 price_metrics_pro"});
        office.apply({"change-plan", textAt(sub, "id"), "--plan", calls, "--at-period-end"});
        office.renew(sub);
        QCOMPARE(itemsOf(office.fresh(sub)), {"0 " + calls});
    }

    void thePortalIsBlockedWhileAChangeIsScheduled()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_team");
        const QStringList portal{"portal-link", textAt(sub, "customer")};
        const QString blocked = "can neither change nor cancel";
        QVERIFY(!notesIn(office.preview(portal)).contains(blocked));
        VERIFY_CONTAINS(
            notesIn(office.apply({"change-plan", textAt(sub, "id"), "--plan", "pro", "--at-period-end"})),
            blocked);
        VERIFY_CONTAINS(notesIn(office.preview(portal)), blocked + ' ' + textAt(sub, "id"));
        office.renew(sub);
        QVERIFY(!notesIn(office.preview(portal)).contains(blocked));
    }

    void aScheduledChangeWaitsForThePlansOwnPeriod()
    {
        Office office(Scratch::Stock::Empty);
        const QJsonObject sub =
            office.subscribe({}, {}, {}, itemsWith({"price_notes_yearly", "price_s1_seats"}));
        const QJsonObject done = office.apply(
            {"change-plan", textAt(sub, "id"), "--plan", "price_notes_monthly", "--at-period-end"});
        QCOMPARE(amountsIn(done), {});
        office.stripe.advance(360);
        QCOMPARE(itemsOf(office.fresh(sub)).first(), "1 price_notes_yearly");
        office.stripe.advance(7);
        QCOMPARE(itemsOf(office.fresh(sub)).first(), "1 price_notes_monthly");
    }

    void mixedIntervalsAreNamedOrRefused()
    {
        Office office(Scratch::Stock::Empty);
        const QStringList monthly{"price_notes_monthly", "price_s1_seats"};
        const auto toYearly = [](const QJsonObject& sub) {
            return QStringList{"change-plan", textAt(sub, "id"), "--plan", "price_notes_yearly"};
        };
        VERIFY_CONTAINS(office.refusal(toYearly(office.subscribe({}, {}, {}, itemsWith(monthly, "classic")))),
                        "all items share one interval");
        const QJsonObject sub = office.subscribe({}, {}, {}, itemsWith(monthly));
        VERIFY_CONTAINS(notesIn(office.apply(toYearly(sub))), "keeps its own interval");

        office.stripe.advance(35);
        // Nothing is prorated for it, so the invoice shown is the add-on's next one.
        const QJsonObject added =
            office.apply({"add-addon", textAt(sub, "id"), "--price", addMeteredPrice(office, "Calls")});
        const qint64 due = office.fresh(sub).value("items")["data"][1]["current_period_end"].toInteger();
        QCOMPARE(amountsIn(added), {"charged 1000 " + toIso(fromUnix(due)).left(10)});
        VERIFY_CONTAINS(notesIn(office.preview({"cancel", textAt(sub, "id"), "--now", "--refund"})),
                        "only the items that were due");
    }

    void aScheduledChangeKeepsOnlyTheDiscountsThatLast()
    {
        Office office;
        office.stripe.post(
            "coupons",
            {{"id", "SHORT"}, {"percent_off", 10}, {"duration", "repeating"}, {"duration_in_months", 1}});
        office.stripe.post("coupons", {{"id", "HALF"}, {"percent_off", 50}, {"duration", "forever"}});
        const QJsonArray both{QJsonObject{{"coupon", "SHORT"}}, QJsonObject{{"coupon", "HALF"}}};
        const QJsonObject sub = office.subscribe("notes", "u1", "price_notes_monthly", {{"discounts", both}});
        const QJsonObject done =
            office.apply({"change-plan", textAt(sub, "id"), "--plan", "pro_yearly", "--at-period-end"});
        const QJsonObject renewal = office.renew(sub);
        QCOMPARE(renewal["amount_paid"], 12000 / 2);
        QCOMPARE(amountsIn(done), chargeOf(renewal, false));
    }

    void whatStripeWouldRefuseIsRefusedInThePreview()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "id");
        // The sandbox has no trial offers.
        Proxy proxy(office.stripe.port());
        proxy.meddle = [](const http::Request&, const auto& forward) {
            return forward().replace(R"("current_trial":null)", R"("current_trial":{  })");
        };
        VERIFY_CONTAINS(failureOf(office.folder(), {"fix", "pause", id, "--reason", "r"},
                                  connectedTo(proxy.serverPort())),
                        "during a trial offer");
        office.apply({"pause", id});
        office.stripe.post("subscriptions/" + id,
                           {{"collection_method", "send_invoice"}, {"days_until_due", 30}});
        VERIFY_CONTAINS(office.refusal({"resume", id}), "paid by invoice");
        QCOMPARE(office.audit().size(), 1);
    }

    void anItemWithUsageRecordsIsRemovedWithThem()
    {
        const auto removalWith = [](const QJsonValue& meter) {
            const QJsonObject price{{"recurring", QJsonObject{{"usage_type", "metered"}, {"meter", meter}}}};
            const QJsonArray items{QJsonObject{{"id", "si_1"}, {"price", price}}};
            return stripe::itemRemoval({{"items", QJsonObject{{"data", items}}}}, "si_1");
        };
        QCOMPARE(removalWith(QJsonValue()).value("clear_usage"), true);
        QVERIFY(!removalWith("mtr_1").contains("clear_usage"));
    }

    void aKeyThatCannotReadTheExtrasStillCancels()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        Proxy proxy(office.stripe.port());
        proxy.meddle = [](const http::Request& request, const auto& forward) {
            return request.path == "/v1/invoiceitems" || request.path == "/v1/invoices" ? stripeError(403)
                                                                                        : forward();
        };
        office.variables = connectedTo(proxy.serverPort());
        VERIFY_CONTAINS(notesIn(office.apply({"cancel", textAt(sub, "id"), "--now"})),
                        "may not read pending prorations");
        QCOMPARE(office.fresh(sub).value("status"), "canceled");
    }

    void aLimitedCheckoutEndsByStripesClock()
    {
        Office office;
        const qint64 now = office.stripe.post("sandbox/clock", {{"days", 1}}).value("now").toInteger();
        // Without this header Billhook takes it for Stripe, beside which this computer is a day slow.
        Proxy proxy(office.stripe.port());
        proxy.meddle = [](const http::Request&, const auto& forward) {
            QByteArray answer = forward();
            return answer.replace(answer.toLower().indexOf("billhook-sandbox"), 1, "X");
        };
        office.variables = connectedTo(proxy.serverPort());
        office.apply({"checkout-link", "u1", "--app", "trips", "--plan", "early_adopter"});
        QVERIFY(office.stripe.all("checkout/sessions").first().value("expires_at").toInteger()
                >= now + hour / 2);
    }
};

const bool givenUpAdded = addToSuite<GivenUpTest>("given_up");

} // namespace billhook::test

#include "given_up_test.moc"
