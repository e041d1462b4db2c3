#include "queries/browse.h"
#include "runtime/files/sheet_file.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace billhook::test {

class ListingTest : public QObject {
    Q_OBJECT

    using enum store::Table;

    struct Buyer {
        QString customer{};
        QString user{};
        Billed subscription{};
        Billed invoice{};
        QString lastEvent{};
    };

    Buyer addBuyer(qint64 at, const QString& app, const QString& price, const QString& name,
                   const QString& email, const QString& status = "active")
    {
        Story s(name);
        Buyer buyer{s.customer(app, {{"name", name}, {"email", email}}, at), s.user,
                    s.subscribe(at, price, {{"status", status}})};
        buyer.invoice = s.bill(at, buyer.subscription, "subscription_create");
        buyer.lastEvent = s.events.last()["id"].toString();
        m_scratch.deliver(s.events);
        return buyer;
    }

    QStringList search(store::Table table, const QString& text)
    {
        return m_scratch.ids({.table = table, .search = text});
    }

    Scratch m_scratch;
    Buyer m_zoe;
    Buyer m_duc;
    Buyer m_ada;

private slots:
    void initTestCase()
    {
        m_zoe = addBuyer(1, "scout", "price_desk_founder", "Zoë Müller", "zoe@alder.example");
        m_duc = addBuyer(2, "trips", "price_trips_monthly", "Đức Nguyễn", "ketoan+bills@mekong.example",
                         "trialing");
        m_ada = addBuyer(3, "scout", "price_analyst_monthly", "ada 100% O'Neil", "ada@alder.example");
    }

    void newestComeFirst()
    {
        QCOMPARE(m_scratch.ids({}), QStringList({m_ada.customer, m_duc.customer, m_zoe.customer}));
    }

    void filtersByAppAndStatus()
    {
        QCOMPARE(m_scratch.ids({.appId = "scout"}), QStringList({m_ada.customer, m_zoe.customer}));
        QCOMPARE(m_scratch.ids({.statuses = {"founder", "trialing"}}),
                 QStringList({m_duc.customer, m_zoe.customer}));
        QCOMPARE(m_scratch.ids({Subscriptions, "trips", {"trialing"}}), {m_duc.subscription.id});
        QCOMPARE(m_scratch.ids({Invoices, "trips", {"draft"}}), {m_duc.invoice.id});
        QCOMPARE(m_scratch.ids({Events, "trips", {"applied"}}).size(), 3);
        VERIFY_CONTAINS(errorOf([&] { m_scratch.ids({.appId = "tirps"}); }), "trips");
    }

    void searchIgnoresCaseAndAccents()
    {
        QCOMPARE(search(Customers, "MULLER zoe"), {m_zoe.customer});
        QCOMPARE(search(Customers, "duc nguyen"), {m_duc.customer});
        QCOMPARE(search(Customers, "ÁDA"), {m_ada.customer});
        QCOMPARE(search(Customers, "+bills@"), {m_duc.customer});
        QCOMPARE(search(Invoices, "@alder"), QStringList({m_ada.invoice.id, m_zoe.invoice.id}));
    }

    void anyIdLeadsToItsRowOnEveryPage()
    {
        const QString number = m_duc.invoice.id.right(8) + "-0001";
        for (const QString& text : {m_duc.user, m_duc.customer, m_duc.subscription.id, m_duc.invoice.id,
                                    m_duc.invoice.id.toUpper().chopped(3), m_duc.lastEvent, number}) {
            QCOMPARE(search(Customers, ' ' + text + ' '), {m_duc.customer});
            QCOMPARE(search(Subscriptions, text), {m_duc.subscription.id});
            QCOMPARE(search(Invoices, text), {m_duc.invoice.id});
            QVERIFY2(search(Events, text).contains(m_duc.lastEvent), qPrintable(text));
        }
        QCOMPARE(search(Subscriptions, "price_trips_monthly"), {m_duc.subscription.id});
        QCOMPARE(search(Events, "Invoice.Created").size(), 3);
    }

    void searchTextStaysText()
    {
        QCOMPARE(search(Invoices, "%"), {m_ada.invoice.id});
        QCOMPARE(search(Customers, "O'Neil"), {m_ada.customer});
        QCOMPARE(search(Customers, "cus_%"), {});
        QCOMPARE(search(Customers, "' OR 1=1 --"), {});
        VERIFY_CONTAINS(errorOf([&] { search(Customers, QString(301, 'a')); }), "300 characters");
    }

    void sortsByNameAsPeopleWould()
    {
        QCOMPARE(m_scratch.ids({.sortBy = "name", .descending = false}),
                 QStringList({m_ada.customer, m_duc.customer, m_zoe.customer}));
        QCOMPARE(m_scratch.ids({.table = Invoices, .sortBy = "total"}),
                 QStringList({m_zoe.invoice.id, m_ada.invoice.id, m_duc.invoice.id}));
    }

    void everyOrderKnowsEachRowsPosition()
    {
        store::Directory directory;
        const QStringList keys{"created",  "name",    "email",      "app",     "user",      "tier",
                               "state",    "amount",  "period_end", "id",      "status",    "price",
                               "quantity", "ends_at", "number",     "total",   "remaining", "due",
                               "type",     "outcome", "object",     "received"};
        for (int i = 0; i < keys.size() * 8; ++i) {
            const store::Query query{
                .table = static_cast<store::Table>(i % 4), .sortBy = keys[i / 8], .descending = i % 8 < 4};
            Browser browser(m_scratch.db(), directory, query);
            const QList<store::AnyRow> rows = browser.rows(0, 100);
            QCOMPARE(browser.count(), rows.size());
            for (qint64 position = 0; position < rows.size(); ++position)
                QCOMPARE(browser.positionOf(store::idOf(rows[position])), position);
            QVERIFY(!browser.positionOf("cus_nobody"));
        }
    }

    void theDirectoryFollowsARename()
    {
        store::Directory directory;
        QCOMPARE(directory.matching(m_scratch.db(), "muller"), {m_zoe.customer});
        Story s("rename");
        s.send(day, "customer.updated",
               {{"id", m_zoe.customer}, {"object", "customer"}, {"name", "Zoë Schmidt"}});
        m_scratch.deliver(s.events);
        QCOMPARE(directory.matching(m_scratch.db(), "muller"), {});
        QCOMPARE(directory.matching(m_scratch.db(), "schmidt"), {m_zoe.customer});
    }

    void aSpreadsheetRunsNoText()
    {
        QCOMPARE(spreadsheetLine({{"=1+1"},
                                  {" @x"},
                                  {"-5"},
                                  {"-5.00", SpreadsheetCell::Kind::Number},
                                  {"a \"b\", c"},
                                  {"x\ny"}},
                                 ','),
                 "'=1+1,' @x,'-5,-5.00,\"a \"\"b\"\", c\",\"x\ny\"");
    }
};

const bool listingAdded = addToSuite<ListingTest>("listing");

} // namespace billhook::test

#include "listing_test.moc"
