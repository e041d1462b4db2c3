#include "billing/words/words.h"
#include "fixes/fix.h"
#include "support/replies.h"
#include "tests/support/office.h"
#include "tests/support/suite.h"

namespace billhook::test {

class RepliesTest : public QObject {
    Q_OBJECT

    static QString replyTo(const Office& office, const QString& id)
    {
        return office.run({"reply", id})["reply"].toString();
    }

    static QString replyAfterFix(const Office& office, const QStringList& fix)
    {
        office.apply(fix, "a difficult person");
        return replyTo(office, office.audit().at(0)["id"].toString());
    }

    static QString renewalDay(const QJsonObject& subscription)
    {
        const Instant end = fromUnix(subscription["items"]["data"][0]["current_period_end"].toInteger());
        return writtenFor(Audience::Program, [end] { return dayText(end); });
    }

    static AuditEntry done(const QString& action)
    {
        return {.request = FixRequest{action, "sub_1"},
                .effect = Effect{.amounts = {Amount{Amount::Way::Refunded, Money{500, "usd"}},
                                             Amount{Amount::Way::Refunded, Money{250, "usd"}}}},
                .previewedAt = storyTime(0),
                .outcomes = {AuditOutcome{Result::Done}}};
    }

private slots:
    void aFixIsToldWithItsMoneyAndDates()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString id = textAt(sub, "id");
        QCOMPARE(
            replyAfterFix(office, {"refund", textAt(sub, "latest_invoice"), "--amount", "300"}),
            "Hello Name of u1,\n\nWe have refunded $3.00 to your original payment method. It usually arrives "
            "within 5 to 10 business days.\n\nIf you have any questions, just reply to this message.");
        VERIFY_CONTAINS(replyAfterFix(office, {"cancel", id}), "use it until " + renewalDay(sub) + '.');
        VERIFY_CONTAINS(replyAfterFix(office, {"undo-cancel", id}), "billed $9.00 on " + renewalDay(sub));
        const QString changed = replyAfterFix(office, {"change-plan", id, "--plan", "price_metrics_team"});
        VERIFY_CONTAINS(changed, "We have changed your plan to");
        VERIFY_CONTAINS(changed, "$29.00 a month");
        QVERIFY2(!changed.contains('_') && !changed.contains("difficult"), qPrintable(changed));
        VERIFY_CONTAINS(replyAfterFix(office, {"cancel", id, "--now"}), "it has now ended");

        const QString cancellation = office.audit().at(0)["id"].toString();
        QCOMPARE(replyAfterFix(office, {"note", textAt(sub, "customer")}), QString());
        office.run({"purge", textAt(sub, "customer"), "--reason", "asked", "--yes"});
        QCOMPARE(replyTo(office, cancellation), QString());
        VERIFY_CONTAINS(failureOf(office.folder(), {"reply", id}), "no customer or audit entry");
    }

    void onlyWhatWasDoneIsTold()
    {
        AuditEntry refund = done("refund");
        VERIFY_CONTAINS(replyAfter(refund, "Ada"), "refunded $7.50");
        for (const char* label : {"", "cus_123", "ada@example.com"})
            QVERIFY(replyAfter(refund, label).startsWith("Hello,\n"));
        for (const Result result : {Result::Unknown, Result::Failed, Result::Partial, Result::NotDone}) {
            refund.outcomes = {AuditOutcome{result}};
            QCOMPARE(replyAfter(refund, "Ada"), QString());
        }
    }

    void aPlanThatIsKnownOnlyByItsIdIsNotNamed()
    {
        AuditEntry change = done("change-plan");
        change.effect.changes = {Change{"Plan", "Pro", "price_123, $5.00 a month"}};
        VERIFY_CONTAINS(replyAfter(change, "Ada"), "We have changed your plan.");
    }

    /// So that a new fix is given a reply, or is named here.
    void theseFixesAreNotForTheCustomersEars()
    {
        const QStringList silent{
            "checkout-link", "choose-customer",    "correct-row",  "dismiss",  "end-grant",
            "link",          "map-price",          "mark-deleted", "note",     "portal-link",
            "purge",         "reconcile-checkout", "reopen",       "replay",   "reread",
            "send-again",    "set-writing",        "unlink",       "write-off"};
        for (const Fix& fix : allFixes())
            QVERIFY2(replyAfter(done(fix.name), "Ada").isEmpty() == silent.contains(fix.name),
                     qPrintable(fix.name));
    }

    void seatsAreSoMuchEachAndAMovedDateIsNoTrial()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString customer = textAt(sub, "customer");
        const Instant renews = fromUnix(sub["items"]["data"][0]["current_period_end"].toInteger());
        office.apply({"change-quantity", customer, "--quantity", "3"});
        office.apply(
            {"move-billing-date", customer, "--until", toIso(renews + std::chrono::days(9)).left(10)});
        const QString reply = replyTo(office, customer);
        VERIFY_CONTAINS(reply, "$9.00 a month each");
        VERIFY_CONTAINS(reply, "$27.00");
        QVERIFY(!reply.contains("trial"));
    }

    void anAccountIsToldAsItStands()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString customer = textAt(sub, "customer");
        office.apply({"note", customer}, "a difficult person");
        const QString paying = replyTo(office, customer);
        VERIFY_CONTAINS(paying, "$9.00 a month");
        VERIFY_CONTAINS(paying, "next invoice is on " + renewalDay(sub) + ", and we expect it to be $9.00");
        VERIFY_CONTAINS(paying, "Visa 4242");
        QVERIFY2(!paying.contains(QRegularExpression("_|difficult|not yet received")), qPrintable(paying));

        office.failRenewal(sub);
        office.apply({"cancel", textAt(sub, "id")});
        const QString leaving = replyTo(office, customer);
        VERIFY_CONTAINS(leaving, "We have not yet received $9.00 for the invoice of " + renewalDay(sub));
        VERIFY_CONTAINS(leaving, "ends on " + renewalDay(office.fresh(sub)));
        QVERIFY2(!leaving.contains("next invoice"), qPrintable(leaving));

        office.apply({"cancel", textAt(sub, "id"), "--now"});
        VERIFY_CONTAINS(replyTo(office, customer), "no running subscription");
    }
};

const bool repliesAdded = addToSuite<RepliesTest>("replies");

} // namespace billhook::test

#include "replies_test.moc"
