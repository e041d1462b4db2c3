#include "mirror/apps/apps.h"
#include "mirror/customer_summaries.h"
#include "store/app_rows.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/quill.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// Whose a subscription is, in a workspace with one app or none.
class UserKeysTest : public QObject {
    Q_OBJECT

    static QJsonObject withMetadata(const QJsonObject& metadata) { return {{"metadata", metadata}}; }

    static QStringList kindsOf(const QList<Finding>& findings)
    {
        QStringList kinds;
        for (const Finding& finding : findings)
            kinds << nameOf(finding.kind);
        kinds.sort();
        return kinds;
    }

    static void change(Scratch& scratch, const QJsonObject& changes)
    {
        const QJsonObject stored = currentApps(scratch.db()).first().json;
        saveApp(scratch.db(), merged(stored, changes), stored);
        refreshSummaries(scratch.db(), scratch.now);
    }

private slots:
    void theUsualLibrariesKeysNameTheUser()
    {
        Scratch scratch(Scratch::Stock::Empty);
        quill::addTo(scratch, {{"user_keys", QJsonValue()}});
        for (const char* key :
             {"user_id", "userId", "firebaseUID", "supabaseUUID", "djstripe_subscriber", "other"}) {
            Story story(key);
            story.customer("quill", withMetadata({{key, story.user}}));
            story.subscribe(0, {quill::pro()});
            scratch.deliver(story.events);
            COMPARE_KEYS(scratch.access(story, day), {{"tier", key == QByteArray("other") ? "free" : "pro"}});
        }
    }

    void anAppsOwnKeyTakesEffectAtOnceAndSurvivesAPurge()
    {
        Scratch scratch(Scratch::Stock::Empty);
        quill::addTo(scratch, {{"user_keys", QJsonValue()}});
        Story story("organizations");
        const QString payer =
            story.customer("quill", withMetadata({{"userId", "payer"}, {"note", "Ash Birchwood"}}));
        story.subscribe(0, {quill::basic()}, withMetadata({{"userId", "payer"}, {"referenceId", "org_a"}}));
        story.subscribe(1, {quill::pro()}, withMetadata({{"userId", "payer"}, {"referenceId", "org_b"}}));
        scratch.deliver(story.events);
        COMPARE_KEYS(scratch.access("quill", "payer", day), {{"tier", "pro"}});
        COMPARE_KEYS(scratch.access("quill", "org_a", day), {{"tier", "free"}});

        const auto checkOrganizations = [&] {
            COMPARE_KEYS(scratch.access("quill", "payer", day), {{"tier", "free"}});
            COMPARE_KEYS(scratch.access("quill", "org_a", day), {{"tier", "basic"}});
            COMPARE_KEYS(scratch.access("quill", "org_b", day), {{"tier", "pro"}});
        };
        change(scratch, {{"user_keys", QJsonArray{"referenceId"}}});
        checkOrganizations();
        QCOMPARE(kindsOf(scratch.findings()), QStringList());

        QCOMPARE(scratch.db().integer("SELECT COUNT(*) FROM metadata_prints"), 3);
        outputOf(scratch.workspace().folder(), {"purge", payer, "--reason", "asked", "--yes"});
        checkOrganizations();
        QCOMPARE(scratch.db().integer("SELECT COUNT(*) FROM metadata_prints"), 2);
    }

    void aGuestIsFoundByTheAppsKey()
    {
        Scratch scratch(Scratch::Stock::Empty);
        quill::addTo(scratch);
        Story story("guest");
        story.checkout(0, {}, {{"referenceId", "org_a"}, {"userId", "payer"}, {"plan", "forever"}},
                       {{"customer", QJsonValue()}});
        scratch.deliver(story.events);
        COMPARE_KEYS(scratch.access("quill", "org_a", day), {{"tier", "pro"}, {"source", "lifetime"}});
    }

    void theAppsTableOutranksTheClientReference()
    {
        Scratch scratch(Scratch::Stock::Empty);
        quill::addTo(scratch);
        Story story("referral");
        const QString customerId = story.unnamedCustomer("quill");
        story.checkout(1, story.subscribe(0, {quill::pro()}).id, {}, {{"client_reference_id", "referral_7"}});
        scratch.deliver(story.events);
        COMPARE_KEYS(scratch.access("quill", "referral_7", day), {{"tier", "pro"}});

        scratch.db().write([&] { store::putTableLink(scratch.db(), customerId, {"quill", "42"}); });
        COMPARE_KEYS(scratch.access("quill", "42", day), {{"tier", "pro"}});
        COMPARE_KEYS(scratch.access("quill", "referral_7", day), {{"tier", "free"}});
    }

    void anotherProductIsNotTheOnlyAppsUnlessMetadataSaysSo()
    {
        Scratch scratch(Scratch::Stock::Empty);
        quill::addTo(scratch);
        Story story("mugs");
        story.customer("quill", withMetadata({{"user_id", story.user}}));
        const Billed mugs = story.subscribe(0, "price_mugs");
        scratch.deliver(std::exchange(story.events, {}));
        COMPARE_KEYS(scratch.access(story, day), {{"tier", "free"}, {"state", "none"}});
        COMPARE_KEYS(scratch.show(mugs.id), {{"app_id", QJsonValue()}});
        QCOMPARE(kindsOf(scratch.findings()), QStringList{"unknown_price"});

        change(scratch, {{"ignored_products", QJsonArray{"prod_elsewhere"}}});
        QCOMPARE(kindsOf(scratch.findings()), QStringList());

        change(scratch, {{"ignored_products", QJsonArray()}});
        story.checkout(1, mugs.id, {{"tier", "basic"}});
        scratch.deliver(story.events);
        COMPARE_KEYS(scratch.access(story, day), {{"tier", "basic"}, {"state", "active"}});
    }

    void nothingIsAFindingForWantOfTiersOrUserIds()
    {
        Scratch scratch(Scratch::Stock::Empty);
        Story story("plain");
        const QString customerId = story.unnamedCustomer({});
        story.subscribe(0, "price_desk_monthly");
        story.subscribe(1, {quill::pro()});
        scratch.deliver(catalogEvents() + story.events);
        QCOMPARE(kindsOf(scratch.findings()), QStringList());
        COMPARE_KEYS(scratch.show(story.events[1]["data"].toObject()["object"].toObject()["id"].toString()),
                     {{"product", "Desk"}, {"state", "active"}});

        quill::addTo(scratch, {{"ignored_products", QJsonArray{"prod_desk"}}});
        QCOMPARE(kindsOf(scratch.findings()), QStringList{"no_user"});
        change(scratch, {{"user_keys", QJsonArray()}});
        QCOMPARE(kindsOf(scratch.findings()), QStringList());
        COMPARE_KEYS(scratch.show(customerId), {{"tier", "pro"}});
    }

    void aMetersLaterFailureOpensOneFindingForEachReport()
    {
        Scratch scratch(Scratch::Stock::Empty);
        const auto report = [&](const QString& id, qint64 at, bool isLive) {
            scratch.deliver(
                QJsonObject{{"id", id},
                            {"object", "v2.core.event"},
                            {"type", "v1.billing.meter.error_report_triggered"},
                            {"livemode", isLive},
                            {"created", iso(at).replace("Z", ".123Z")},
                            {"related_object", QJsonObject{{"id", "mtr_1"}, {"type", "billing.meter"}}}});
        };
        const auto open = [&] {
            return outputOf(scratch.workspace().folder(), {"list", "findings"}).array();
        };
        report("evt_live", 0, true);
        QCOMPARE(open().size(), 0);
        report("evt_1", 0, false);
        COMPARE_KEYS(
            open().first().toObject(),
            {{"kind", "usage_rejected"}, {"objects", QJsonArray{"evt_1", "mtr_1"}}, {"since", iso(0)}});

        outputOf(scratch.workspace().folder(),
                 {"fix", "dismiss", open().first().toObject()["id"].toString(), "--reason", "seen", "--yes"});
        QCOMPARE(open().size(), 0);
        report("evt_2", hour, false);
        QCOMPARE(open().size(), 1);
    }
};

const bool userKeysAdded = addToSuite<UserKeysTest>("user_keys");

} // namespace billhook::test

#include "user_keys_test.moc"
