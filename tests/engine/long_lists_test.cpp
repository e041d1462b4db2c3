#include "mirror/customer_summaries.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// A page is found in several ways, by where it lies and how many rows match. Each must give the same rows.
class LongListsTest : public QObject {
    Q_OBJECT

    static constexpr int buyers = 2400;

    struct Buyer {
        QString id{};
        QString name{};
        QString app{};
    };

    QStringList page(const store::Query& query, qint64 offset, qint64 limit)
    {
        return store::Listing(m_scratch.db(), m_directory, query).ids(offset, limit);
    }

    /// Newest first.
    QStringList idsOf(const std::function<bool(const Buyer&)>& isWanted) const
    {
        QStringList ids;
        for (const Buyer& buyer : m_buyers) {
            if (isWanted(buyer))
                ids.prepend(buyer.id);
        }
        return ids;
    }

    void comparePages(const store::Query& query, const QStringList& all)
    {
        QCOMPARE(store::Listing(m_scratch.db(), m_directory, query).count(), all.size());
        for (const qint64 offset : {0, 130, 700, 1150, 1300, buyers - 50, buyers + 1})
            QCOMPARE(page(query, offset, 130), all.mid(offset, 130));
    }

    Scratch m_scratch;
    store::Directory m_directory;
    QList<Buyer> m_buyers;

private slots:
    void initTestCase()
    {
        Story s("long lists");
        for (int i = 0; i < buyers; ++i) {
            const QString app = i % 3 == 0 ? "notes" : "trips";
            // The oldest alone are pioneers, and names are in no order of age.
            const QString name =
                QString("%1 %2").arg(i < 200 ? "Pioneer" : "Settler").arg(1000 + i * 7 % buyers);
            m_buyers << Buyer{
                s.customer(app, {{"name", name}, {"email", ""}, {"metadata", QJsonObject{{"app_id", app}}}},
                           i),
                name, app};
        }
        m_scratch.db().write([&] { ingestAll(m_scratch.db(), s.events, {m_scratch.now, Via::Webhook}); });
        refreshSummaries(m_scratch.db(), m_scratch.now);
    }

    void byDate()
    {
        comparePages({}, idsOf([](const Buyer&) { return true; }));
    }

    void byApp()
    {
        comparePages({.appId = "trips"}, idsOf([](const Buyer& buyer) { return buyer.app == u"trips"; }));
    }

    void bySearch()
    {
        for (const QString text : {"settler", "pioneer", "77", "1234", "nobody"}) {
            const auto isFound = [&](const Buyer& buyer) {
                return buyer.name.contains(text, Qt::CaseInsensitive);
            };
            comparePages({.search = text}, idsOf(isFound));
            comparePages({.appId = "notes", .search = text},
                         idsOf([&](const Buyer& buyer) { return isFound(buyer) && buyer.app == u"notes"; }));
        }
    }

    void byName()
    {
        QMap<QString, QString> all;
        QMap<QString, QString> ofTrips;
        for (const Buyer& buyer : std::as_const(m_buyers)) {
            all[buyer.name] = buyer.id;
            if (buyer.app == u"trips")
                ofTrips[buyer.name] = buyer.id;
        }
        comparePages({.sortBy = "name", .descending = false}, all.values());
        QStringList backwards = ofTrips.values();
        std::ranges::reverse(backwards);
        comparePages({.appId = "trips", .sortBy = "name"}, backwards);
    }

    void eventsByObject()
    {
        const store::Query query{.table = store::Table::Events, .sortBy = "object", .descending = false};
        comparePages(query, m_scratch.db().all("SELECT id FROM journal ORDER BY object_id, seq", {},
                                               &store::Row::text));
    }

    void theStartOfAnIdIsFoundInAnyCase()
    {
        Story s("mixed case");
        for (const char* id : {"cus_NffrFeUf", "cus_nFFRxx", "cus_NffQ"})
            s.send(0, "customer.created", {{"id", id}, {"object", "customer"}});
        m_scratch.deliver(s.events);
        QCOMPARE(page({.search = "CUS_nffr", .sortBy = "id", .descending = false}, 0, 10),
                 QStringList({"cus_NffrFeUf", "cus_nFFRxx"}));
    }
};

const bool longListsAdded = addToSuite<LongListsTest>("long_lists");

} // namespace billhook::test

#include "long_lists_test.moc"
