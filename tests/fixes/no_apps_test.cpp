#include "tests/support/office.h"
#include "tests/support/suite.h"

#include "fixes/form.h"
#include "sync/engine.h"

namespace billhook::test {

class NoAppsTest : public QObject {
    Q_OBJECT

    /// A product's id is its name in lower case. An empty interval makes a one-time price.
    static QString addPrice(Office& office, const QString& product, int amount, const QString& interval,
                            const QJsonObject& more = {})
    {
        if (office.stripe.all("products", {{"ids", QJsonArray{product.toLower()}}}).isEmpty())
            office.stripe.post("products", {{"id", product.toLower()}, {"name", product}});
        QJsonObject params{{"product", product.toLower()}, {"currency", "usd"}, {"unit_amount", amount}};
        if (!interval.isEmpty())
            params["recurring"] = QJsonObject{{"interval", interval}};
        return textAt(office.stripe.post("prices", merged(params, more)), "id");
    }

    static QStringList choicesFor(Office& office, const FixRequest& request, const QString& option)
    {
        QStringList labels;
        office.scratch.db().read([&] {
            for (const Choice& choice :
                 formFor(office.scratch.db(), request, systemTime()).choices.value(option))
                labels << choice.label;
        });
        return labels;
    }

    static void addWorkspaces()
    {
        QTest::addColumn<bool>("hasApps");
        QTest::newRow("no apps") << false;
        QTest::newRow("beside apps") << true;
    }

private slots:
    void aSubscriptionOfNoAppIsChanged_data() { addWorkspaces(); }

    void aSubscriptionOfNoAppIsChanged()
    {
        QFETCH(bool, hasApps);
        Office office(hasApps ? Scratch::Stock::Apps : Scratch::Stock::Empty);
        const QString small = addPrice(office, "Small", 1000, "month");
        const QString large = addPrice(office, "Large", 3000, "month");
        const QString yearly = addPrice(office, "Large", 30000, "year", {{"lookup_key", "large_yearly"}});
        const QString support = addPrice(office, "Support", 500, "month");
        const QJsonObject sub = office.subscribe({}, {}, small);
        const QString id = textAt(sub, "id");
        office.stripe.advance(10);

        const QJsonObject upgrade = office.apply({"change-plan", textAt(sub, "customer"), "--plan", "LARGE"});
        QCOMPARE(changesIn(upgrade), {"Plan: Small, $10.00 a month > Large, $30.00 a month"});
        QCOMPARE(chargeOf(office.latestInvoice(sub), true), amountsIn(upgrade));
        office.apply({"add-addon", id, "--price", "Support", "--quantity", "2"});
        office.apply({"change-quantity", id, "--quantity", "3"});
        QCOMPARE(itemsOf(office.fresh(sub)), QStringList({"3 " + large, "2 " + support}));
        office.apply({"remove-addon", id, "--price", support});
        const QJsonObject later =
            office.apply({"change-plan", id, "--plan", "large_yearly", "--at-period-end"});
        QCOMPARE(chargeOf(office.renew(sub), false), amountsIn(later));
        QCOMPARE(itemsOf(office.fresh(sub)), {"3 " + yearly});
    }

    void onlyWhatStripeCanBillIsOfferedOrTaken_data() { addWorkspaces(); }

    void onlyWhatStripeCanBillIsOfferedOrTaken()
    {
        QFETCH(bool, hasApps);
        Office office(hasApps ? Scratch::Stock::Apps : Scratch::Stock::Empty);
        const QString held = addPrice(office, "Zed", 1000, "month");
        const QString once = addPrice(office, "Zed", 9900, {});
        const QString retired = addPrice(office, "Zed", 800, "month", {{"active", false}});
        const QString euros = addPrice(office, "Zed", 900, "month", {{"currency", "eur"}});
        const QString yearly = addPrice(office, "Zed", 10000, "year");
        const QString first = addPrice(office, "Zoo", 2000, "month");
        const QString second = addPrice(office, "Zoo", 2000, "month");
        const QJsonObject sub = office.subscribe({}, {}, held);
        const QString id = textAt(sub, "id");
        QStringList offered =
            choicesFor(office, {"change-plan", id}, "plan").filter(QRegularExpression("^Z"));
        QCOMPARE(offered,
                 QStringList({"Zed, $100.00 a year", "Zoo, $20.00 a month (" + std::min(first, second) + ')',
                              "Zoo, $20.00 a month (" + std::max(first, second) + ')'}));

        const auto refusalOf = [&](const QString& plan) {
            return office.refusal({"change-plan", id, "--plan", plan});
        };
        VERIFY_CONTAINS(refusalOf(once), "one-time price");
        VERIFY_CONTAINS(refusalOf(retired), "no longer sold");
        VERIFY_CONTAINS(refusalOf(euros), "billed in USD");
        VERIFY_CONTAINS(refusalOf(held), "already on this price");
        VERIFY_CONTAINS(refusalOf("Zed"), "already has a price of Zed. Name one of: " + yearly);
        VERIFY_CONTAINS(refusalOf("Zoo"), "several prices");
        VERIFY_CONTAINS(refusalOf("price_none"), "is not a price or product");
        VERIFY_CONTAINS(office.refusal({"add-addon", id, "--price", once}), "one-time price");
        QCOMPARE(office.fresh(sub), sub);

        const QString unheardOf = addPrice(office, "Newest", 4000, "month");
        VERIFY_CONTAINS(textAt(office.apply({"change-plan", id, "--plan", unheardOf}), "summary"),
                        "Newest, $40.00");
    }

    void aPriceIsShownInTheSubscriptionsCurrency()
    {
        Office office(Scratch::Stock::Empty);
        const auto inEuros = [](int amount) {
            return QJsonObject{
                {"currency_options", QJsonObject{{"eur", QJsonObject{{"unit_amount", amount}}}}}};
        };
        const QString small = addPrice(office, "Small", 1000, "month", inEuros(900));
        const QString large = addPrice(office, "Large", 3000, "month", inEuros(2700));
        const QJsonObject sub = office.subscribe({}, {}, small, {{"currency", "eur"}});
        office.run({"sync", "--full"});
        const QJsonObject done =
            office.apply({"change-plan", textAt(sub, "id"), "--plan", large, "--at-period-end"});
        QCOMPARE(changesIn(done), {"Plan: Small, €9.00 a month > Large, €27.00 a month"});
        COMPARE_KEYS(office.renew(sub), {{"amount_paid", 2700}, {"currency", "eur"}});
    }

    void anAppsPriceMakesTheSubscriptionThatApps()
    {
        Office office;
        const QJsonObject sub = office.subscribe({}, "u1", addPrice(office, "Small", 500, "month"));
        VERIFY_CONTAINS(office.refusal({"change-plan", textAt(sub, "id"), "--plan", "price_desk_founder"}),
                        "is not a price or product");
        const QJsonObject done =
            office.apply({"change-plan", textAt(sub, "id"), "--plan", "price_metrics_team"});
        VERIFY_CONTAINS(notesIn(done), "then belongs to Metrics");
        QCOMPARE(office.access("metrics", "u1").value("tier"), "team");
    }

    void aLifetimePlanIsNoPlanToChangeTo()
    {
        Office office;
        const QString lifetime = addPrice(office, "Forever", 9900, {});
        const QJsonArray tiers{QJsonObject{{"id", "free"}}, QJsonObject{{"id", "pro"}},
                               QJsonObject{{"id", "team"}}};
        const QJsonArray plans{
            QJsonObject{{"id", "pro"}, {"tier", "pro"}, {"price", "price_metrics_pro"}},
            QJsonObject{{"id", "forever"}, {"tier", "team"}, {"price", lifetime}},
            QJsonObject{{"id", "monthly"}, {"tier", "team"}, {"price", "price_metrics_team"}}};
        const QJsonObject app{{"id", "metrics"}, {"name", "Metrics"}, {"tiers", tiers}, {"plans", plans}};
        office.run(
            {"apps", "apply", office.scratch.writeFile("apps.json", encoded({{"apps", QJsonArray{app}}}))});
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "id");
        QCOMPARE(choicesFor(office, {"change-plan", id}, "plan"), {"Monthly, $29.00 a month"});
        QCOMPARE(choicesFor(office, {"checkout-link", "u2", {{"app", "metrics"}}}, "plan").last(),
                 "Forever, $99.00");
        VERIFY_CONTAINS(office.refusal({"change-plan", id, "--plan", "forever"}), "one-time price");
        VERIFY_CONTAINS(office.refusal({"change-plan", id, "--plan", lifetime, "--at-period-end"}),
                        "one-time price");
        office.apply({"change-plan", id, "--plan", "team"});
        QCOMPARE(itemsOf(office.fresh(sub)), {"1 price_metrics_team"});
    }

    void aPlanIsListedByItsLookupKeyAndAnotherProductIsNoAppsAtAll()
    {
        Office office(Scratch::Stock::Empty);
        const QString small = addPrice(office, "Small", 1000, "month", {{"lookup_key", "small"}});
        const QString large = addPrice(office, "Large", 3000, "month", {{"lookup_key", "large_monthly"}});
        const QString advice = addPrice(office, "Advice", 9000, "month");
        const QString more = addPrice(office, "Advice", 15000, "month");
        const QJsonArray plans{QJsonObject{{"id", "s"}, {"tier", "pro"}, {"price", "small"}},
                               QJsonObject{{"id", "l"}, {"tier", "pro"}, {"price", "large_monthly"}}};
        const QJsonObject app{{"id", "shop"},
                              {"name", "Shop"},
                              {"plans", plans},
                              {"tiers", QJsonArray{QJsonObject{{"id", "free"}}, QJsonObject{{"id", "pro"}}}},
                              {"ignored_products", QJsonArray{"advice"}}};
        office.run(
            {"apps", "apply", office.scratch.writeFile("apps.json", encoded({{"apps", QJsonArray{app}}}))});
        const QJsonObject sub = office.subscribe("shop", "u1", small);
        office.apply({"change-plan", textAt(sub, "id"), "--plan", "l"});
        QCOMPARE(itemsOf(office.fresh(sub)), {"1 " + large});
        office.apply({"change-plan", textAt(sub, "id"), "--plan", "small"});
        QCOMPARE(itemsOf(office.fresh(sub)), {"1 " + small});

        const QJsonObject other = office.subscribe({}, {}, advice);
        office.apply({"change-plan", textAt(other, "id"), "--plan", more});
        QCOMPARE(itemsOf(office.fresh(other)), {"1 " + more});
    }

    void whatNeedsATierIsExplainedAndTheRestWorks()
    {
        Office office(Scratch::Stock::Empty);
        office.stripe.post("coupons", {{"id", "TEN"}, {"percent_off", 10}, {"duration", "forever"}});
        const QJsonObject sub = office.subscribe({}, {}, "price_metrics_team", {{"trial_period_days", 3}});
        const auto words = [&](QString line) {
            return line.replace("CUS", textAt(sub, "customer"))
                .replace("INV", textAt(office.fresh(sub), "latest_invoice"))
                .split(' ');
        };
        for (const char* fix :
             {"grant CUS --tier pro --until 2099-01-01", "end-grant CUS", "link CUS --user u1", "unlink CUS",
              "founder-price CUS", "correct-row CUS", "choose-customer CUS"})
            VERIFY_CONTAINS(office.refusal(words(fix)), "the workspace has no apps");

        office.apply({"extend-trial", textAt(sub, "id"), "--until",
                      toIso(fromUnix(sub["trial_end"].toInteger() + day))});
        office.failRenewal(sub);
        office.useCard(sub, "pm_card_visa");
        for (const char* fix :
             {"retry-payment INV", "refund INV --amount 100", "credit-note INV --amount 200",
              "credit-balance CUS --amount 300", "apply-coupon CUS --coupon TEN", "pause CUS", "resume CUS",
              "cancel CUS", "undo-cancel CUS", "portal-link CUS", "note CUS", "reread CUS",
              "cancel CUS --now"})
            QCOMPARE(office.apply(words(fix)).value("audit")["result"], "done");
    }

    void theTimelineNamesProductsAndHasAPaymentWithNoInvoice()
    {
        Office office(Scratch::Stock::Empty);
        const QJsonObject sub = office.subscribe({}, {}, addPrice(office, "Small", 1000, "month"));
        const QString customer = textAt(sub, "customer");
        const QJsonObject line{{"price", addPrice(office, "Forever", 9900, {})}, {"quantity", 1}};
        const QJsonObject session =
            office.stripe.post("checkout/sessions", {{"mode", "payment"},
                                                     {"customer", customer},
                                                     {"line_items", QJsonArray{line}},
                                                     {"success_url", "https://shop.example/thanks"}});
        office.stripe.post("sandbox/checkouts/" + textAt(session, "id"));
        office.stripe.advance(1);
        const Scratch later(Scratch::Stock::Empty);
        const auto run = [&](const QStringList& words) {
            outputOf(later.workspace().folder(), words, office.variables);
        };
        run({"sync"});
        run({"fix", "change-plan", customer, "--plan", addPrice(office, "Small", 10000, "year"), "--reason",
             "asked", "--yes"});
        run({"sync"});
        CliProcess show(later.workspace().folder(), {"show", customer});
        QCOMPARE(show.exitStatus(), 0);
        VERIFY_CONTAINS(show.out(), "from Small ($10.00 a month) to Small ($100.00 a year)");
        VERIFY_CONTAINS(show.out(), "Charged $99.00");
        QVERIFY(!show.out().contains("Charged $10.00"));
    }

    void aCheckoutLinkTakesAPriceAndReplacesTheLastOne()
    {
        Office office(Scratch::Stock::Empty);
        const QJsonObject sub = office.subscribe({}, {}, "price_metrics_pro");
        const QStringList link{"checkout-link", textAt(sub, "customer"), "--plan", "price_metrics_team"};
        const QStringList whole = link + QStringList{"--success-url", "https://shop.example/thanks"};
        VERIFY_CONTAINS(office.refusal(whole), "already has a subscription");
        office.apply({"cancel", textAt(sub, "id"), "--now"});
        VERIFY_CONTAINS(office.refusal(link), "--success-url");
        VERIFY_CONTAINS(notesIn(office.apply(whole)), "No tax is added");
        const QJsonObject taxed = office.apply(whole + QStringList{"--automatic-tax"});

        const QList<QJsonObject> open = office.stripe.all("checkout/sessions", {{"status", "open"}});
        QCOMPARE(open.size(), 1);
        QCOMPARE(open.first()["url"], taxed["link"]);
        const QJsonObject paid =
            office.stripe.post("sandbox/checkouts/" + textAt(open.first(), "id"), {{"country", "DE"}});
        COMPARE_KEYS(paid, {{"customer", sub["customer"]}, {"amount_total", 2900 + 2900 * 19 / 100}});
        // No webhook has told of that subscription.
        VERIFY_CONTAINS(office.refusal(whole), "already has a subscription");
    }
};

const bool noAppsAdded = addToSuite<NoAppsTest>("no_apps");

} // namespace billhook::test

#include "no_apps_test.moc"
