#include "queries/object_details.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// Payments, search and timelines, from events alone. The expected values are model-labelled from the rules.
class PaymentEventsTest : public QObject {
    Q_OBJECT

    static QJsonObject charge(const Story& story, const QString& name, qint64 amount,
                              const QJsonObject& more = {})
    {
        QJsonObject json{{"id", "ch_" + name},
                         {"object", "charge"},
                         {"customer", story.buyer["id"]},
                         {"payment_intent", "pi_" + name},
                         {"amount", amount},
                         {"currency", "usd"},
                         {"status", "succeeded"},
                         {"created", start}};
        for (auto field = more.begin(); field != more.end(); ++field)
            json[field.key()] = *field;
        return json;
    }

    static QJsonObject paidWith(const QString& last4, qint64 at, const QJsonObject& more = {})
    {
        QJsonObject json = more;
        json["created"] = start + at;
        json["payment_method_details"] =
            QJsonObject{{"type", "card"}, {"card", QJsonObject{{"brand", "visa"}, {"last4", last4}}}};
        return json;
    }

    static QJsonObject about(const char* kind, const QString& id, const QString& name, qint64 amount,
                             const char* status, qint64 at)
    {
        return {{"id", id},
                {"object", kind},
                {"charge", "ch_" + name},
                {"payment_intent", "pi_" + name},
                {"amount", amount},
                {"currency", "usd"},
                {"status", status},
                {"created", start + at}};
    }

    static QStringList timelineIn(Scratch& scratch, const Story& story)
    {
        QStringList lines;
        const ObjectDetails details =
            objectDetailsOf(scratch.db(), story.buyer["id"].toString(), scratch.now).value();
        for (const TimelineItem& moment : details.timeline.moments)
            lines.prepend(moment.text);
        return lines;
    }

    static void fillForSearching(Scratch& scratch)
    {
        Story ada("ada");
        ada.customer("metrics",
                     {{"id", "cus_ada"}, {"name", "Ada Lovelace"}, {"email", "ada@engine.example"}});
        ada.send(0, "charge.succeeded",
                 charge(ada, "a1", 2900, paidWith("4242", 0, {{"receipt_number", "1234-5678"}})));
        ada.send(day, "charge.succeeded", charge(ada, "a2", 129900, paidWith("4242", day)));
        Story john("john");
        john.customer("metrics",
                      {{"id", "cus_john"}, {"name", "John Müller"}, {"email", "user12@mill.example"}});
        john.send(day, "charge.succeeded", charge(john, "j1", 2900, paidWith("4444", day)));
        john.send(9 * day, "charge.succeeded",
                  charge(john, "j2", 2900, paidWith("4444", 9 * day, {{"currency", "jpy"}})));
        scratch.deliver(ada.events + john.events);
    }

private slots:
    void aPaymentsStatusIsTheSameInAnyOrder()
    {
        Story story("order");
        story.customer("metrics");
        story.events.clear();
        story.send(0, "charge.succeeded", charge(story, "1", 2900));
        story.send(60, "refund.created", about("refund", "re_1", "1", 500, "succeeded", 60));
        story.send(120, "charge.dispute.created", about("dispute", "du_1", "1", 2400, "needs_response", 120));
        QList<int> order{0, 1, 2};
        for (bool hasMore = true; hasMore; hasMore = std::ranges::next_permutation(order).found) {
            Scratch scratch(Scratch::Stock::Empty);
            scratch.deliver({story.events[order[0]], story.events[order[1]], story.events[order[2]]});
            COMPARE_KEYS(scratch.show("ch_1"), {{"status", "disputed"}, {"amount_refunded", 500}});
            QCOMPARE(scratch.show("du_1").value("customer_id"), story.buyer.value("id"));
            QCOMPARE(scratch.show(story.buyer["id"].toString()).value("net_paid"), QJsonObject({{"usd", 0}}));
        }
    }

    void moneyCountsOnceWhereNothingLinksAnInvoiceToItsCharge()
    {
        Story story("unlinked");
        story.customer("metrics");
        Billed subscription = story.subscribe(0, "price_metrics_pro");
        Billed first = story.bill(0, subscription, "subscription_create");
        story.pay(0, first);
        Billed second = story.renew(31 * day, subscription);
        story.pay(31 * day, second);
        story.send(0, "charge.succeeded", charge(story, "of_first", 900));
        story.send(day, "charge.succeeded", charge(story, "one_time", 250));
        Scratch scratch;
        scratch.deliver(story.events);
        QCOMPARE(scratch.show(story.buyer["id"].toString()).value("net_paid"),
                 QJsonObject({{"usd", 2 * 900 + 250}}));
    }

    void aTryFindsItsInvoiceThoughNoEventTiesThem()
    {
        Story story("tries");
        const QString customer = story.customer("metrics");
        Billed invoice = story.bill(0, story.subscribe(0, "price_metrics_pro"), "subscription_create");
        story.decline(0, invoice);
        story.send(0, "charge.failed",
                   charge(story, "1", 900,
                          paidWith("4242", 0, {{"status", "failed"}, {"failure_code", "expired_card"}})));
        Scratch scratch;
        scratch.deliver(story.events);
        QCOMPARE(scratch.show("ch_1").value("invoice_id"),
                 scratch.ids({.table = store::Table::Invoices}).first());
        VERIFY_CONTAINS(scratch.show(customer).value("attention")[0]["summary"].toString(),
                        "the card has expired");

        // A bank debit that is clearing is no debt.
        story.send(day, "charge.pending",
                   charge(story, "2", 900, {{"status", "pending"}, {"created", start + day}}));
        scratch.deliver(story.events.last());
        QCOMPARE(scratch.show(customer).value("attention"), QJsonArray());
    }

    void eachRefundIsToldOnceWithItsOwnAmount_data()
    {
        QTest::addColumn<bool>("hasRefundEvents");
        QTest::newRow("only the charge's totals") << false;
        QTest::newRow("refunds too") << true;
    }

    void eachRefundIsToldOnceWithItsOwnAmount()
    {
        QFETCH(const bool, hasRefundEvents);
        Story story("refunds");
        story.customer("metrics");
        story.send(0, "charge.succeeded", charge(story, "1", 4999));
        story.send(1, "payment_intent.succeeded",
                   {{"id", "pi_1"}, {"object", "payment_intent"}, {"customer", story.buyer["id"]}});
        story.send(hour, "charge.refunded", charge(story, "1", 4999, {{"amount_refunded", 1000}}));
        story.send(day, "charge.refunded", charge(story, "1", 4999, {{"amount_refunded", 1050}}));
        if (hasRefundEvents) {
            story.send(hour, "refund.created", about("refund", "re_1", "1", 1000, "succeeded", hour));
            story.send(day + 1, "refund.created", about("refund", "re_2", "1", 50, "succeeded", day));
        }
        story.send(2 * day, "charge.dispute.created",
                   about("dispute", "du_1", "1", 3949, "needs_response", 2 * day));
        Scratch scratch;
        scratch.deliver(story.events);
        QCOMPARE(timelineIn(scratch, story),
                 QStringList({"Customer created", "Charged $49.99", "Refunded $10.00", "Refunded $0.50",
                              "The bank disputed $39.49"}));
    }

    void searchFindsAPayment()
    {
        Scratch scratch;
        fillForSearching(scratch);
        const QDate second = toUtc(storyTime(day)).date();
        const auto onSecond = [&](const char* format) {
            return QLocale::c().toString(second, QString(format));
        };
        const QList<std::pair<QString, QString>> cases{{"4242 29.00", "a1"},
                                                       {"$29 Visa ending in 4242", "a1"},
                                                       {"29,00 € ****4444", "j1"},
                                                       {"4242", "a2 a1"},
                                                       {"1,299.00", "a2"},
                                                       {"2900", "j2"},
                                                       {"#1234-5678", "a1"},
                                                       {"muller 29.00", "j1"},
                                                       {"4242 28.00", ""},
                                                       {onSecond("yyyy-MM-dd"), "j1 a2"},
                                                       {onSecond("d MMM yyyy") + " 4242", "a2"},
                                                       {onSecond("MMMM d"), "j1 a2"},
                                                       {onSecond("dd.MM.yyyy") + " 29", "j1"},
                                                       {onSecond("M/d/yyyy"), "j1 a2"},
                                                       {"pi_j1", "j1"}};
        for (const auto& [text, expected] : cases) {
            const QStringList found = scratch.ids({.table = store::Table::Payments, .search = text});
            QCOMPARE(text + ": " + found.join(' ').remove("ch_"), text + ": " + expected);
        }
    }

    void searchFindsACustomer()
    {
        Scratch scratch;
        fillForSearching(scratch);
        const QList<std::pair<QString, QString>> cases{{"Someone Else <ADA@engine.example>", "ada"},
                                                       {"\"Lovelace, Ada\" <ada@home.example>", "ada"},
                                                       {"mailto:user12@mill.example", "john"},
                                                       {"Lovelaec", "ada"},
                                                       {"ada lovlace", "ada"},
                                                       {"Jhon", "john"},
                                                       {"ada@engime.example", "ada"},
                                                       {"usser12@mill.example", "john"},
                                                       {"user13@mill.example", ""},
                                                       {"Lavelaec", ""},
                                                       {"4444 29.00", "john"}};
        for (const auto& [text, expected] : cases)
            QCOMPARE(text + ": " + scratch.ids({.search = text}).join(' ').remove("cus_"),
                     text + ": " + expected);
    }

    void searchFindsNotesUntilTheyArePurged()
    {
        Scratch scratch;
        fillForSearching(scratch);
        outputOf(scratch.workspace().folder(),
                 {"fix", "note", "cus_ada", "--reason", "Called twice.\nSee ZD-1005", "--yes"});
        outputOf(scratch.workspace().folder(),
                 {"fix", "note", "cus_john", "--reason", "Knows Ada. ZD-2000", "--yes"});
        store::Directory directory;
        const auto found = [&](store::Table table, const QString& text) {
            return store::Listing(scratch.db(), directory, {.table = table, .search = text}).ids(0, 10);
        };
        QCOMPARE(found(store::Table::Customers, "zd-1005"), {"cus_ada"});
        QCOMPARE(found(store::Table::Customers, "ada"), {"cus_ada"});
        QCOMPARE(found(store::Table::Audit, "ZD-1005").size(), 1);
        QCOMPARE(found(store::Table::Audit, "twice called").size(), 1);

        outputOf(scratch.workspace().folder(), {"purge", "cus_ada", "--reason", "Asked", "--yes"});
        QCOMPARE(found(store::Table::Audit, "ZD-1005"), QStringList());
        QCOMPARE(found(store::Table::Audit, "ZD-2000").size(), 1);
    }
};

const bool paymentEventsAdded = addToSuite<PaymentEventsTest>("payments");

} // namespace billhook::test

#include "payments_test.moc"
