#include "fixes/batches/batch.h"
#include "fixes/batches/selection.h"
#include "fixes/form.h"
#include "sync/engine.h"
#include "tests/support/office.h"
#include "tests/support/proxy.h"
#include "tests/support/suite.h"

#include <csignal>

namespace billhook::test {

class BatchesTest : public QObject {
    Q_OBJECT

    static QStringList subscribeSeveral(Office& office, int count, const char* key)
    {
        QStringList ids;
        for (int i = 0; i < count; ++i)
            ids << textAt(office.stripe.subscribe(QString("u%1").arg(i)), key);
        office.run({"sync"});
        return ids;
    }

    /// A one-time payment. Returns its charge's id.
    static QString pay(Office& office, const QString& customerId, int amount,
                       const char* card = "pm_card_visa")
    {
        return textAt(office.stripe.post("payment_intents", {{"customer", customerId},
                                                             {"amount", amount},
                                                             {"currency", "usd"},
                                                             {"payment_method", card},
                                                             {"confirm", true}}),
                      "latest_charge");
    }

    /// The actions that are offered for an id, each with the id that it would act on.
    static QMultiMap<QString, QString> offered(Office& office, const QString& id)
    {
        store::Database& db = office.scratch.db();
        QMultiMap<QString, QString> actions;
        for (const FixOffer& offer : offersFor(db, objectDetailsOf(db, id, systemTime()).value()).all)
            actions.insert(offer.request.action, offer.request.id);
        return actions;
    }

private slots:
    void severalIdsHaveOnePreviewWithTotalsAndAListOfWhoFailed()
    {
        Office office;
        const QStringList invoices = subscribeSeveral(office, 3, "latest_invoice");
        const QStringList fix =
            QStringList{"refund"} + invoices + QStringList{invoices[0], "--amount", "400"};
        const auto confirmed = [&](const QJsonObject& preview) {
            return QStringList{"fix"} + fix
                   + QStringList{"--reason", "outage", "--yes", "--expect", textAt(preview, "preview")};
        };
        const QJsonObject first = office.preview(fix);
        COMPARE_KEYS(first["totals"][0].toObject(), {{"kind", "refunded"}, {"amount", 1200}});

        office.apply({"refund", invoices[1], "--amount", "800"});
        VERIFY_CONTAINS(failureOf(office.folder(), confirmed(first), office.variables),
                        "changed since the preview");
        QCOMPARE(office.stripe.all("refunds").size(), 1);

        const QJsonObject second = office.preview(fix);
        QCOMPARE(second["totals"][0]["amount"], 800);
        const QJsonObject outcome = office.run(confirmed(second), 1).object();
        QCOMPARE(outcome["failed"].toArray().size(), 1);
        QCOMPARE(outcome["failed"][0]["object_id"], invoices[1]);
        VERIFY_CONTAINS(outcome["failed"][0]["message"].toString(), "Only $1.00 is left");
        QCOMPARE(office.audit().size(), 3);

        office.run(QStringList{"fix"} + fix + QStringList{"--reason", "outage", "--yes"}, 1);
        QCOMPARE(office.stripe.all("refunds").size(), 3);
    }

    void minorUnitsAreNotAppliedAcrossCurrenciesNorToTooMany()
    {
        Office office;
        office.stripe.post("prices/price_metrics_pro",
                           {{"currency_options", QJsonObject{{"jpy", QJsonObject{{"unit_amount", 1400}}}}}});
        const QJsonObject dollars = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QJsonObject yen = office.subscribe("metrics", "u2", "price_metrics_pro", {{"currency", "jpy"}});
        const auto both = [&](const char* key) {
            return QStringList{textAt(dollars, key), textAt(yen, key)};
        };
        const QStringList amount{"--amount", "500"};
        VERIFY_CONTAINS(office.refusal(QStringList{"refund"} + both("latest_invoice") + amount),
                        "(USD, JPY)");
        VERIFY_CONTAINS(office.refusal(QStringList{"credit-balance"} + both("customer") + amount),
                        "(USD, JPY)");
        VERIFY_CONTAINS(office.refusal(QStringList{"give-discount"} + both("customer") + amount),
                        "(USD, JPY)");
        QCOMPARE(
            office.preview(QStringList{"refund"} + both("latest_invoice")).value("totals").toArray().size(),
            2);

        QStringList tooMany{"cancel"};
        for (qsizetype i = 0; i <= largestBatch; ++i)
            tooMany << QString("sub_%1").arg(i);
        VERIFY_CONTAINS(office.refusal(tooMany), "Up to 500");
        QCOMPARE(office.audit(), QJsonArray());
    }

    void aTotalSaysWhomItLeavesOut()
    {
        Office office;
        const QString plain = textAt(office.subscribe("metrics", "u1", "price_metrics_pro"), "customer");
        const QString inCredit = textAt(office.subscribe("metrics", "u2", "price_metrics_pro"), "customer");
        office.apply({"credit-balance", inCredit, "--amount", "100"});
        CliProcess preview(office.folder(),
                           {"fix", "give-discount", plain, inCredit, "--percent", "10", "--reason", "r"},
                           office.variables);
        QCOMPARE(preview.exitStatus(), 0);
        VERIFY_CONTAINS(preview.out(), "In all, $8.10");
        VERIFY_CONTAINS(preview.out(), "That leaves out 1,");
    }

    void controlCStopsABatchBetweenTwo()
    {
        Office office;
        const QStringList ids = subscribeSeveral(office, 3, "id");
        Proxy proxy(office.stripe.port());
        CliProcess process(office.folder(),
                           QStringList{"fix", "cancel"} + ids
                               + QStringList{"--reason", "x", "--yes", "--json"},
                           connectedTo(proxy.serverPort()));
        proxy.meddle = [&](const http::Request& request, const auto& forward) -> std::optional<QByteArray> {
            if (request.method == "POST" && request.path.endsWith(ids[0]))
                ::kill(static_cast<pid_t>(process.processId()), SIGINT);
            return forward();
        };
        QCOMPARE(process.exitStatus(), 1);
        QCOMPARE(process.json()["results"][0]["done"], true);
        QCOMPARE(process.json()["failed"].toArray().size(), 2);
        QCOMPARE(office.audit().size(), 1);
    }

    void liveModeWantsTheWholeConfirmed()
    {
        Office office;
        const QStringList invoices = subscribeSeveral(office, 2, "latest_invoice");
        Proxy proxy(office.stripe.port());
        proxy.actsLive = true;
        const Scratch live(Scratch::Stock::Apps, Mode::Live);
        const QString folder = live.workspace().folder();
        const CliProcess::Variables variables = connectedTo(proxy.serverPort(), "sk_live_1");
        outputOf(folder, {"sync"}, variables);

        const QStringList yes{"--reason", "x", "--yes"};
        const QStringList refunds = QStringList{"fix", "refund"} + invoices + yes;
        const QStringList migration =
            QStringList{"fix", "migrate-price", "price_metrics_pro", "--to", "price_metrics_team"} + yes;
        VERIFY_CONTAINS(failureOf(folder, refunds, variables), "--confirm \"fix 2\"");
        VERIFY_CONTAINS(failureOf(folder, migration, variables), "--confirm \"migrate 2\"");
        QCOMPARE(office.stripe.all("refunds").size() + office.stripe.all("subscription_schedules").size(), 0);
        QCOMPARE(outputOf(folder, refunds + QStringList{"--confirm", "fix 2"}, variables)["done"], true);
        QCOMPARE(outputOf(folder, migration + QStringList{"--confirm", "migrate 2"}, variables)["moved"], 2);
    }

    void aCustomersChosenPaymentsAreOneRefundEach()
    {
        Office office;
        const QStringList customers = subscribeSeveral(office, 2, "customer");
        const QString oneTime = pay(office, customers[0], 2500);
        const QString other = pay(office, customers[0], 700);
        const QString disputed = pay(office, customers[0], 3000, "pm_card_createDispute");
        const QString strangers = pay(office, customers[1], 100);
        office.stripe.post("refunds", {{"charge", oneTime}, {"amount", 500}});
        office.stripe.advance(1);
        office.run({"sync"});

        QMap<QString, QString> labels;
        for (const Choice& choice :
             formFor(office.scratch.db(), FixRequest{"refund", customers[0]}, systemTime())
                 .choices.value("payments"))
            labels[choice.value] = choice.label;
        QCOMPARE(labels.size(), 3);
        VERIFY_CONTAINS(labels[oneTime], "$25.00 · Visa 4242 · $20.00 left");
        QVERIFY(!labels.contains(disputed));

        VERIFY_CONTAINS(office.refusal({"refund", customers[0], "--payments", oneTime + ',' + strangers}),
                        "not a payment of the customer");
        office.apply({"refund", customers[0], "--payments", oneTime + ',' + other});
        QCOMPARE(office.stripe.get("charges/" + oneTime).value("amount_refunded"), 2500);
        QCOMPARE(office.stripe.get("charges/" + other).value("amount_refunded"), 700);
        QCOMPARE(office.audit().size(), 2);
    }

    void whatIsOfferedReachesEachSubscriptionAndLeavesOutWhatCannotApply()
    {
        Office office;
        const QJsonObject first = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString customer = textAt(first, "customer");
        const QJsonObject second = office.stripe.post(
            "subscriptions",
            {{"customer", customer}, {"items", QJsonArray{QJsonObject{{"price", "price_metrics_team"}}}}});
        const QString paid = pay(office, customer, 500);
        const QString disputed = pay(office, customer, 3000, "pm_card_createDispute");
        office.stripe.advance(1);
        office.run({"sync"});

        const auto ofCustomer = offered(office, customer);
        QVERIFY(ofCustomer.contains("cancel", textAt(first, "id"))
                && ofCustomer.contains("cancel", textAt(second, "id")));
        for (const char* action :
             {"resume", "undo-cancel", "extend-trial", "retry-payment", "remove-discount"})
            QVERIFY2(!ofCustomer.contains(action), action);
        QCOMPARE(offered(office, paid).keys(), QStringList({"refund", "reread", "send-receipt"}));
        QVERIFY(!offered(office, disputed).contains("refund"));
        QCOMPARE(offered(office, textAt(office.stripe.all("disputes").first(), "id")).keys(),
                 QStringList({"accept-dispute", "cancel", "cancel", "reread"}));

        const auto suits = [&](const QStringList& payments) {
            return offersForRows(office.scratch.db(), store::Table::Payments, payments, systemTime())
                .first()
                .request.action;
        };
        QCOMPARE(suits({disputed, paid}), "refund");
        QVERIFY(suits({disputed}) != u"refund");
    }
};

const bool batchesAdded = addToSuite<BatchesTest>("batches");

} // namespace billhook::test

#include "batches_test.moc"
