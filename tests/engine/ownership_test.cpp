#include "mirror/apps/apps.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace billhook::test {

class OwnershipTest : public QObject {
    Q_OBJECT

    static QJsonObject naming(const QString& user) { return {{"metadata", QJsonObject{{"user_id", user}}}}; }

    QStringList findingsAbout(const QString& id)
    {
        QStringList kinds;
        for (const Finding& finding : m_scratch.findings()) {
            if (finding.objects.contains(id))
                kinds << nameOf(finding.kind);
        }
        return kinds;
    }

    Scratch m_scratch;

private slots:
    void aCustomerWithNoUserStillHasAccess()
    {
        Story s("no user");
        const QString customer = s.unnamedCustomer("metrics");
        s.subscribe(0, "price_metrics_pro");
        m_scratch.deliver(s.events);
        COMPARE_KEYS(toJson(accessOfCustomer(m_scratch.db(), customer, {}, m_scratch.now)),
                     {{"tier", "pro"}, {"app_id", "metrics"}, {"user_id", QJsonValue()}});
        QCOMPARE(findingsAbout(customer), {"no_user"});
    }

    void aUserNeverSeenIsOnTheFreeTier()
    {
        COMPARE_KEYS(m_scratch.access("scout", "stranger", 0),
                     {{"tier", "free"},
                      {"state", "none"},
                      {"source", "none"},
                      {"customer_id", QJsonValue()},
                      {"features", QJsonObject{{"limits.scans", 5}}}});
    }

    void aNamedUserOwnsWhatNamesNobodyUnlessTwoAreNamed()
    {
        Story s("two users");
        s.unnamedCustomer("saas1");
        const Billed unnamed = s.subscribe(0, "price_s1_pro_month");
        s.subscribe(1, "price_s1_baby_month", naming("ada"));
        m_scratch.deliver(s.events);
        COMPARE_KEYS(m_scratch.access("saas1", "ada", day), {{"tier", "pro"}});

        s.subscribe(2, "price_s1_premium_month", naming("bob"));
        m_scratch.deliver(s.events);
        COMPARE_KEYS(m_scratch.access("saas1", "ada", day), {{"tier", "baby"}});
        COMPARE_KEYS(m_scratch.access("saas1", "bob", day), {{"tier", "premium"}});
        QCOMPARE(findingsAbout(unnamed.id), {"no_user"});
    }

    void aLinkBeatsMetadata()
    {
        Story s("link");
        const QString customer = s.customer("metrics");
        s.subscribe(0, "price_metrics_pro");
        m_scratch.deliver(s.events);
        store::linkCustomer(m_scratch.db(), customer, {"metrics", "linked"});
        COMPARE_KEYS(m_scratch.access("metrics", "linked", day), {{"tier", "pro"}});
        COMPARE_KEYS(m_scratch.access(s, day), {{"tier", "free"}});
        COMPARE_KEYS(m_scratch.show(customer), {{"user_id", "linked"}});
    }

    void anEmailCountsOnlyWhileOneUserHasIt()
    {
        Story s("email");
        const QString customer =
            s.customer("metrics", {{"metadata", QJsonObject()}, {"email", "Eve@Example.com"}});
        s.subscribe(0, "price_metrics_pro");
        m_scratch.deliver(s.events);
        store::rememberUser(m_scratch.db(), {"scout", "other app"}, "eve@example.com");
        store::rememberUser(m_scratch.db(), {"metrics", "eve"}, "eve@example.COM");
        COMPARE_KEYS(m_scratch.access("metrics", "eve", day), {{"tier", "pro"}});
        QCOMPARE(findingsAbout(customer), {});

        store::rememberUser(m_scratch.db(), {"metrics", "twin"}, "eve@example.com");
        COMPARE_KEYS(m_scratch.access("metrics", "eve", day), {{"tier", "free"}});
        QCOMPARE(findingsAbout(customer), {"no_user"});
    }

    void aGrantLastsUntilItsDate()
    {
        Story s("grant");
        const QString customer = s.customer("metrics");
        s.subscribe(0, "price_metrics_pro");
        m_scratch.deliver(s.events);
        store::addGrant(m_scratch.db(),
                        {"metrics", s.user, "team", storyTime(0), storyTime(7 * day), "Outage"});
        COMPARE_KEYS(m_scratch.access(s, 7 * day - 1),
                     {{"tier", "team"}, {"state", "active"}, {"source", "grant"}, {"ends_at", iso(7 * day)}});
        COMPARE_KEYS(m_scratch.access(s, 7 * day), {{"tier", "pro"}, {"source", "subscription"}});
        COMPARE_KEYS(m_scratch.show(customer), {{"tier", "team"}});
    }

    void appsLoadedAfterTheEventsGiveTheSameAccess()
    {
        Scratch late(Scratch::Stock::Empty);
        Story s("apps last");
        const QString customer = s.customer("metrics");
        s.subscribe(0, "price_metrics_team");
        late.deliver(s.events);
        COMPARE_KEYS(late.show(customer), {{"tier", QJsonValue()}});
        applyAppsFile(late.db(), examplePath("apps.json"), OtherApps::Keep);
        COMPARE_KEYS(late.show(customer), {{"tier", "team"}});
        QVERIFY(late.findings().isEmpty());
    }

    void aPaymentForNoAppIsNamedAmongTheReasons()
    {
        Story s("no app");
        s.unnamedCustomer("scout");
        const QString checkout = s.checkout(0, s.newId("sub"), {{"user_id", s.user}});
        m_scratch.deliver(s.events);
        VERIFY_CONTAINS(encoded(m_scratch.access(s, 60)), checkout + " names this user");
    }

    void theReasonsNameTheObjectsAndEvents()
    {
        Story s("reasons");
        s.customer("trips");
        Billed sub = s.subscribe(0, "price_trips_monthly");
        Billed invoice = s.renew(month, sub);
        s.decline(month + hour, invoice);
        m_scratch.deliver(s.events);
        const QString reasons =
            m_scratch.access(s, month + day).value("reasons").toVariant().toStringList().join(' ');
        for (const QString& id :
             {sub.id, invoice.id, s.events.last()["id"].toString(), QString("price_trips_monthly")})
            VERIFY_CONTAINS(reasons, id);
    }
};

const bool ownershipAdded = addToSuite<OwnershipTest>("ownership");

} // namespace billhook::test

#include "ownership_test.moc"
