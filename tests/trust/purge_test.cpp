#include "store/people.h"
#include "tests/support/search.h"
#include "tests/support/suite.h"
#include "tests/trust/marked.h"

namespace billhook::test {

class PurgeTest : public QObject {
    Q_OBJECT

    static QStringList leaksIn(const Office& office)
    {
        return placesOf(Marked::details, office.scratch.workspace(), Key::Used);
    }

    static QJsonObject purge(const Office& office, const QString& customer)
    {
        return office.run({"purge", customer, "--reason", Marked::name + " asked for it", "--yes"}).object();
    }

    static QStringList reasonsIn(const Office& office)
    {
        QStringList reasons;
        for (const QJsonValue entry : office.audit())
            reasons << entry["reason"].toString();
        return reasons;
    }

    static void purgeIn(const Scratch& scratch, const QString& customer)
    {
        outputOf(scratch.workspace().folder(), {"purge", customer, "--reason", "asked", "--yes"});
    }

    static QJsonObject guestCharge(const QString& id, const QString& name, const QString& email,
                                   const QString& receipt = {})
    {
        return {{"id", id},
                {"object", "charge"},
                {"amount", 500},
                {"currency", "usd"},
                {"receipt_email", receipt},
                {"billing_details", QJsonObject{{"name", name}, {"email", email}}}};
    }

    /// Their own events, and others that name no customer, each before whatever gives it away.
    static Story storyWithStrays()
    {
        Story story("strays");
        story.send(0, "charge.dispute.created",
                   {{"id", "du_1"},
                    {"object", "dispute"},
                    {"charge", "ch_guest"},
                    {"evidence", QJsonObject{{"billing_address", "7 Larkspur Lane"}}}});
        story.send(0, "charge.succeeded", guestCharge("ch_guest", Marked::name, Marked::email.toUpper()));
        story.send(0, "payment_method.updated",
                   {{"id", "pm_1"}, {"paypal", QJsonObject{{"payer_email", Marked::email}}}});
        const QString customer =
            story.customer("metrics", {{"name", Marked::name}, {"email", Marked::email}});
        story.send(0, "identity.verification_session.verified",
                   {{"id", "vs_1"},
                    {"related_customer", customer},
                    {"verified_outputs", QJsonObject{{"first_name", "Zephyrine"}}}});
        story.send(0, "charge.succeeded",
                   merged(guestCharge("ch_own", {}, {}, "accounts@firm.example"), {{"customer", customer}}));
        return story;
    }

private slots:
    void reachesWhatNamesNoCustomerAndSparesOtherGuests()
    {
        Scratch scratch;
        Story story = storyWithStrays();
        story.send(0, "transfer.created", {{"id", "tr_1"}, {"description", "Payout to " + Marked::email}});
        story.send(0, "charge.succeeded",
                   guestCharge("ch_bob", "Bob Bystander", "bob@firm.example", "accounts@firm.example"));
        story.send(0, "charge.succeeded", guestCharge("ch_jo", "Jo Lookalike", "jo." + Marked::email));
        scratch.deliver(story.events);
        outputOf(scratch.workspace().folder(),
                 {"users", "link",
                  scratch.writeFile("users.csv", "id,tier,email\nother,free," + Marked::email.toUtf8()),
                  "--app", "scout"});
        purgeIn(scratch, story.buyer["id"].toString());
        QCOMPARE(placesOf({"Zephyrine", "Larkspur", '"' + Marked::email, ' ' + Marked::email},
                          scratch.workspace(), Key::Used),
                 {});
        for (const char* bystander : {"Bob Bystander", "Jo Lookalike"})
            QVERIFY2(placesOf({bystander}, scratch.workspace(), Key::Used).contains("payloads.body"),
                     bystander);
    }

    void aBackupFromBeforeThePersonDoesNotForgetThePurge()
    {
        Scratch scratch;
        const QString folder = scratch.workspace().folder();
        outputOf(folder, {"backup", scratch.path("early.sqlite")});
        const Story story = storyWithStrays();
        scratch.deliver(story.events);
        purgeIn(scratch, story.buyer["id"].toString());
        scratch.disconnect();
        outputOf(folder, {"restore", scratch.path("early.sqlite")});
        scratch.deliver(story.events);
        QCOMPARE(placesOf(Marked::details, scratch.workspace(), Key::Used), {});
    }

    void removesThePersonFromEverywhereAndKeepsTheAmounts()
    {
        Office office;
        const Marked marked(office);
        for (const char* place :
             {"payloads.body", "customers.name", "customers.email", "audit.reason", "grants.reason",
              "app_rows.cells", "forwards.body", "transcripts.details", "replies.body"})
            QVERIFY2(leaksIn(office).contains(place), place);
        office.run({"purge", marked.customer, "--reason", "only looking"});
        QVERIFY(!leaksIn(office).isEmpty());

        const QStringList amounts =
            office.scratch.dump("SELECT id, amount, refunded, status FROM payments", 4)
            + office.scratch.dump("SELECT id, number, total, status FROM invoices", 4);
        const QStringList entries = office.scratch.dump("SELECT id, object_id, outcome FROM journal", 3);
        const QString at = toIso(fromUnix(QDateTime::currentSecsSinceEpoch() + 40 * day));
        const QJsonObject collected = office.run({"report", "revenue", "--at", at}).object();
        COMPARE_KEYS(purge(office, marked.customer), {{"done", true}});
        for (const bool isRebuilt : {false, true}) {
            if (isRebuilt)
                office.run({"rebuild"});
            QCOMPARE(leaksIn(office), {});
            QCOMPARE(office.scratch.dump("SELECT id, amount, refunded, status FROM payments", 4)
                         + office.scratch.dump("SELECT id, number, total, status FROM invoices", 4),
                     amounts);
            QCOMPARE(office.scratch.dump("SELECT id, object_id, outcome FROM journal", 3), entries);
            QCOMPARE(office.run({"report", "revenue", "--at", at}).object(), collected);
            COMPARE_KEYS(office.access("metrics", "zq"), {{"tier", "pro"}, {"state", "active"}});
        }
        QVERIFY(!placesOf({"Name of neighbour"}, office.scratch.workspace(), Key::Used).isEmpty());
    }

    void isAuditedAndBlanksOnlyWhatIsAboutThePerson()
    {
        Office office;
        const Marked marked(office);
        const qsizetype before = office.audit().size();
        purge(office, marked.customer);
        const QJsonArray audit = office.audit();
        QCOMPARE(audit.size(), before + 1);
        QVERIFY(reasonsIn(office).contains("[purged] asked for it"));
        QVERIFY(reasonsIn(office).contains("Likes invoices by post"));
        const auto refund = std::find_if(audit.begin(), audit.end(),
                                         [](const QJsonValue& e) { return e["action"] == "refund"; });
        COMPARE_KEYS(refund->toObject(), {{"reason", QJsonValue()}, {"result", "done"}});
        COMPARE_KEYS(refund->toObject()["amounts"].toArray().first().toObject(),
                     {{"kind", "refunded"}, {"amount", 300}});

        // Once it has ended, not even that.
        VERIFY_CONTAINS(
            errorOf([&] { office.scratch.db().run("UPDATE audit SET reason = NULL, details = NULL"); }),
            "cannot be changed");
    }

    void nothingBringsThePersonBack()
    {
        Office office;
        const Marked marked(office);
        purge(office, marked.customer);

        office.stripe.post("customers/" + marked.customer, {{"name", "Zephyrine Q"}});
        office.renew(marked.subscription);
        office.run({"reconcile"}, 3);
        QCOMPARE(leaksIn(office), {});
        office.run({"sync"});
        office.run({"sync", "--full"});
        marked.import(marked.dispute("evt_later"));
        office.apply({"reread", marked.customer});
        office.run({"rebuild"});
        QCOMPARE(leaksIn(office), {});
        QCOMPARE(
            office.scratch.db().integer(
                "SELECT COUNT(*) FROM invoices WHERE customer_id = ? AND status = 'paid'", {marked.customer}),
            3);
        // Stripe still has the name, and that is no difference to mend.
        for (const QJsonValue finding : office.run({"reconcile"}, 3)["findings"].toArray())
            QVERIFY2(finding["kind"].toString().startsWith("app_"), encoded(finding.toObject()));
    }

    void namesTheBackupsAndCustomersThatStillHoldTheDetails()
    {
        Office office;
        office.run({"backup", office.scratch.path("too-early.sqlite")});
        const Marked marked(office);
        const QString second = textAt(office.subscribe("metrics", "zq", "price_metrics_pro"), "customer");
        office.run({"backup", office.scratch.path("holds.sqlite")});
        const auto notes = [&] {
            return purge(office, marked.customer)["notes"].toVariant().toStringList().join('\n');
        };
        QString said = notes();
        VERIFY_CONTAINS(said, "holds.sqlite");
        VERIFY_CONTAINS(said, second);
        QVERIFY(!said.contains("too-early"));

        office.run({"backup", office.scratch.path("clean.sqlite")});
        said = notes();
        VERIFY_CONTAINS(said, "holds.sqlite");
        QVERIFY(!said.contains("clean.sqlite"));
    }

    void aRestorePurgesAgain_data()
    {
        QTest::addColumn<QString>("change");
        QTest::newRow("over the same schema") << "SELECT 1";
        QTest::newRow("over an older one") << "DELETE FROM migrations WHERE number > 7";
        QTest::newRow("over a newer one") << "INSERT INTO migrations VALUES (999)";
    }

    void aRestorePurgesAgain()
    {
        QFETCH(QString, change);
        Office office;
        // A team's schema is upgraded in place, for which it must be what it says.
        if (office.scratch.workspace().isTeam() && change != u"SELECT 1")
            QSKIP("Only a file is replaced whatever its schema.");
        const Marked marked(office);
        office.run({"backup", office.scratch.path("before.sqlite")});
        purge(office, marked.customer);
        office.scratch.db().run(change);
        office.scratch.disconnect();
        QCOMPARE(office.run({"restore", office.scratch.path("before.sqlite")})["purged_again"],
                 QJsonArray{marked.customer});
        QCOMPARE(leaksIn(office), {});
    }

    void whoeverWasKnownByEmailKeepsTheirAccess()
    {
        Scratch scratch;
        Story story("by email");
        const QJsonObject byEmail{{"metadata", QJsonObject()}, {"email", Marked::email}};
        const QString idle = story.customer(
            "metrics",
            merged(byEmail, {{"metadata", QJsonObject{{"app_id", "metrics"}, {"user_id", "zq"}}}}));
        const QString paying = story.customer("metrics", byEmail);
        story.subscribe(0, "price_metrics_pro", {{"metadata", QJsonObject()}});
        scratch.db().write([&] { store::rememberUser(scratch.db(), {"metrics", "zq"}, Marked::email); });
        scratch.deliver(story.events);
        COMPARE_KEYS(scratch.access("metrics", "zq", day), {{"tier", "pro"}});
        for (const QString& customer : {idle, paying}) {
            purgeIn(scratch, customer);
            COMPARE_KEYS(scratch.access("metrics", "zq", day), {{"tier", "pro"}});
        }
        QCOMPARE(scratch.db().integer("SELECT COUNT(email_print) FROM app_users"), 0);
        VERIFY_CONTAINS(
            failureOf(scratch.workspace().folder(), {"purge", "cus_none", "--reason", "asked", "--yes"}),
            "no customer cus_none");
    }
};

const bool purgeAdded = addToSuite<PurgeTest>("purge");

} // namespace billhook::test

#include "purge_test.moc"
