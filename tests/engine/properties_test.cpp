#include "mirror/customer_summaries.h"
#include "mirror/rebuild.h"
#include "tests/engine/random_history.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <rapidcheck.h>

#include <random>

namespace billhook::test {

class PropertiesTest : public QObject {
    Q_OBJECT

    static RandomHistory anyHistory()
    {
        const auto number = rc::gen::resize(100, rc::gen::inRange(0, RandomHistory::choices));
        return {*rc::gen::container<std::vector<Step>>(rc::gen::tuple(number, number, number)),
                *rc::gen::arbitrary<bool>() ? Shape::Legacy : Shape::Current};
    }

    /// The catalog takes part too, since a product can come after the subscriptions to it.
    static Events anyOrderWithRepeats(const RandomHistory& history)
    {
        std::mt19937 random(*rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<uint32_t>())));
        Events events = catalogEvents() + history.events;
        std::ranges::copy_if(history.events, std::back_inserter(events),
                             [&](const QJsonObject&) { return random() % 3 == 0; });
        std::ranges::shuffle(events, random);
        return events;
    }

    static std::unique_ptr<Scratch> workspaceOf(const RandomHistory& history, const Events& events)
    {
        auto scratch = std::make_unique<Scratch>(Scratch::Stock::Apps);
        scratch->now = storyTime(history.lastMoment() + day);
        scratch->deliver(events);
        return scratch;
    }

    /// The mirror, all that is stored from it, and each user's access with its reasons at three times.
    static QStringList resultOf(Scratch& scratch, const RandomHistory& history)
    {
        QStringList lines =
            scratch.dump("SELECT id, kind, journal_id, completed, tied, partial, customer_id, parent_id, "
                         "user_id FROM objects",
                         9)
            + scratch.dump("SELECT id, name, deleted, valid_until, app_id, user_id, tier, state, amount, "
                           "period_end, problem FROM customers",
                           11)
            + scratch.dump("SELECT * FROM subscriptions", 17) + scratch.dump("SELECT * FROM invoices", 12)
            + scratch.dump("SELECT * FROM memberships", 4) + scratch.dump("SELECT * FROM findings", 6);
        for (const QString& user : history.users()) {
            for (const qint64 later : {qint64(0), 2 * day, 2 * month}) {
                for (const char* app : {"trips", "saas1"})
                    lines << encoded(scratch.access(app, user, history.lastMoment() + later));
            }
        }
        return lines;
    }

    /// Empty if the two are the same.
    static std::string firstDifference(const QStringList& a, const QStringList& b)
    {
        const qsizetype line = std::ranges::mismatch(a, b).in1 - a.begin();
        return a == b ? "" : (a.value(line) + " is not " + b.value(line)).toStdString();
    }

private slots:
    /// Set RC_PARAMS yourself to try other seeds, or more histories.
    void initTestCase()
    {
        // Each history has a new workspace, which takes far longer to make on a server.
        const int histories = usualHome().server.isEmpty() ? 150 : 12;
        const QString usual = QString("seed=20260301 max_success=%1 max_size=60").arg(histories);
        qputenv("RC_PARAMS", qEnvironmentVariable("RC_PARAMS", usual).toUtf8());
    }

    void everyOrderGivesTheSameMirrorAndAccess()
    {
        QVERIFY(rc::check([] {
            const RandomHistory history = anyHistory();
            const auto inOrder = workspaceOf(history, catalogEvents() + history.events);
            const auto shuffled = workspaceOf(history, anyOrderWithRepeats(history));
            RC_ASSERT(firstDifference(resultOf(*shuffled, history), resultOf(*inOrder, history))
                      == std::string());
        }));
    }

    void eventsStoredTogetherFareAsTheyWouldOneByOne()
    {
        QVERIFY(rc::check([] {
            const RandomHistory history = anyHistory();
            const Events events = anyOrderWithRepeats(history);
            const auto single = workspaceOf(history, events);
            const auto together = workspaceOf(history, {});
            const qsizetype size = *rc::gen::element(2, 7, 1000);
            for (qsizetype from = 0; from < events.size(); from += size)
                together->db().write([&] {
                    ingestAll(together->db(), events.mid(from, size), {together->now, Via::Webhook});
                });
            refreshSummaries(together->db(), together->now);
            const auto allOf = [&](Scratch& scratch) {
                return resultOf(scratch, history) + scratch.dump("SELECT * FROM journal", 12)
                       + scratch.dump("SELECT * FROM deliveries", 5);
            };
            RC_ASSERT(firstDifference(allOf(*together), allOf(*single)) == std::string());
        }));
    }

    void theMirrorIsRightOrSaysThatItIsUnsure()
    {
        QVERIFY(rc::check([] {
            const RandomHistory history = anyHistory();
            const auto scratch = workspaceOf(history, anyOrderWithRepeats(history));
            const QStringList unsure = scratch->dump("SELECT id FROM objects WHERE tied IS NOT NULL", 1);
            RC_TAG(unsure.isEmpty() ? "sure of every object" : "unsure of some");
            for (const QJsonObject& object : history.truth()) {
                const QString id = object["id"].toString();
                RC_ASSERT(unsure.contains(id) || scratch->show(id).value("object") == object);
            }
        }));
    }

    void rebuildChangesNothing()
    {
        QVERIFY(rc::check([] {
            const RandomHistory history = anyHistory();
            const auto scratch = workspaceOf(history, anyOrderWithRepeats(history));
            const auto journal = [&] {
                return scratch->dump("SELECT * FROM journal", 12)
                       + scratch->dump("SELECT * FROM deliveries", 5);
            };
            const QStringList before = resultOf(*scratch, history) + journal();
            RC_ASSERT(rebuild(scratch->db(), scratch->now).problems.isEmpty());
            RC_ASSERT(firstDifference(resultOf(*scratch, history) + journal(), before) == std::string());
        }));
    }

    void rebuildNeedsOnlyTheJournal()
    {
        QVERIFY(rc::check([] {
            const RandomHistory history = anyHistory();
            const auto scratch = workspaceOf(history, anyOrderWithRepeats(history));
            const auto before = resultOf(*scratch, history);
            for (const char* table : {"objects", "customers", "subscriptions", "invoices", "memberships",
                                      "dependencies", "findings"})
                scratch->db().run(QString("DELETE FROM ") + table);
            scratch->db().run("INSERT INTO subscriptions (id, customer_id, status) VALUES ('sub_stray', "
                              "'cus_stray', 'active')");
            rebuild(scratch->db(), scratch->now);
            RC_ASSERT(firstDifference(resultOf(*scratch, history), before) == std::string());
        }));
    }
};

const bool propertiesAdded = addToSuite<PropertiesTest>("properties");

} // namespace billhook::test

#include "properties_test.moc"
