#include "tests/finance/figures.h"
#include "tests/support/small_business.h"
#include "tests/support/suite.h"

#include "mirror/customer_summaries.h"

namespace billhook::test {

class ReviewTest : public QObject {
    Q_OBJECT

    /// As `kind id`, by the scratch's clock.
    static QStringList anomaliesIn(Scratch& scratch, qint64 at)
    {
        scratch.now = storyTime(at);
        refreshSummaries(scratch.db(), scratch.now);
        return scratch.dump("SELECT kind, object_id FROM exceptions", 2).replaceInStrings("|", " ");
    }

    static QJsonDocument run(const Scratch& scratch, const QStringList& command, int status = 0)
    {
        return outputOf(scratch.workspace().folder(), command, {}, status);
    }

    static QStringList listed(const Scratch& scratch, const QString& review)
    {
        return columnsOf(run(scratch, {"list", "invoices", "--review", review}).array(), {"id", "review"});
    }

    /// A subscription from day 0, with its first invoice paid.
    struct Payer {
        Payer()
        {
            story.customer("notes");
            subscription = story.subscribe(0, "price_notes_monthly");
            invoice = story.bill(0, subscription, "subscription_create");
            invoice.fields["payment_intent"] = "pi_first";
            story.pay(1, invoice);
        }

        void tell(qint64 at, const QString& type, const QString& kind, const QJsonObject& fields)
        {
            story.send(at, type,
                       merged({{"id", kind + "_1"},
                               {"object", kind},
                               {"created", start + at},
                               {"currency", "usd"},
                               {"payment_intent", "pi_first"}},
                              fields));
        }

        QStringList anomaliesAt(qint64 at)
        {
            scratch.deliver(std::exchange(story.events, {}));
            return anomaliesIn(scratch, at);
        }

        Scratch scratch;
        Story story{"payer", Shape::Legacy};
        Billed subscription;
        Billed invoice;
    };

private slots:
    void aSoundBusinessHasOnlyWhatIsOverdue()
    {
        Scratch scratch;
        scratch.deliver(businessEvents());
        QCOMPARE(anomaliesIn(scratch, businessToday), {"overdue in_tiered_63"});
    }

    void linesMustAddUp()
    {
        Payer payer;
        QCOMPARE(payer.anomaliesAt(2 * day), QStringList());
        payer.story.invoiceEvent(9, "updated", payer.invoice, {{"total", 1201}});
        QCOMPARE(payer.anomaliesAt(2 * day), {"lines_differ " + payer.invoice.id});
    }

    void aPeriodIsBilledOnce()
    {
        Payer payer;
        Billed again{"in_again", payer.invoice.lines, 0, payer.subscription.id, payer.invoice.fields};
        payer.story.invoiceEvent(hour, "paid", again,
                                 {{"created", start + hour}, {"payment_intent", "pi_2"}});
        QCOMPARE(payer.anomaliesAt(2 * day), {"billed_twice in_again"});
        payer.story.invoiceEvent(2 * hour, "voided", again, {{"status", "void"}});
        QCOMPARE(payer.anomaliesAt(2 * day), QStringList());
    }

    void nothingIsBilledAfterTheEnd()
    {
        Payer payer;
        payer.story.end(9 * day, payer.subscription);
        Billed late = payer.story.bill(month, payer.subscription);
        payer.story.pay(month, late);
        QCOMPARE(payer.anomaliesAt(month + hour), {"billed_after_end " + late.id});
    }

    void timeAloneMakesADraftStuckAndAnInvoiceOverdue()
    {
        Payer payer;
        Billed renewal = payer.story.renew(month, payer.subscription);
        QCOMPARE(payer.anomaliesAt(month + day - 1), QStringList());
        QCOMPARE(payer.anomaliesAt(month + day), {"stuck_draft " + renewal.id});
        payer.story.decline(month + 2 * day, renewal);
        QCOMPARE(payer.anomaliesAt(month + 3 * day - 1), QStringList());
        QCOMPARE(payer.anomaliesAt(month + 3 * day), {"overdue " + renewal.id});
    }

    void aDisputeStandsUntilItIsWon()
    {
        Payer payer;
        payer.tell(day, "charge.dispute.created", "dispute",
                   {{"amount", 1200}, {"status", "needs_response"}});
        QCOMPARE(payer.anomaliesAt(2 * day), {"disputed " + payer.invoice.id});
        payer.tell(3 * day, "charge.dispute.closed", "dispute", {{"amount", 1200}, {"status", "won"}});
        QCOMPARE(payer.anomaliesAt(4 * day), QStringList());
    }

    void aFullRefundShouldEndAccess()
    {
        Payer payer;
        payer.tell(day, "refund.created", "refund", {{"amount", 1200}, {"status", "succeeded"}});
        QCOMPARE(payer.anomaliesAt(2 * day), {"refunded_with_access " + payer.invoice.id});
        payer.story.end(3 * day, payer.subscription);
        QCOMPARE(payer.anomaliesAt(4 * day), QStringList());
    }

    void anActivePeriodHasAnInvoice()
    {
        Payer payer;
        payer.story.change(month, payer.subscription, [](Billed& s) { s.periodStart = month; });
        QCOMPARE(payer.anomaliesAt(month + 2 * day), {"no_invoice " + payer.subscription.id});
    }

    void anInvoiceThatChangesComesBack()
    {
        Payer payer;
        payer.anomaliesAt(day);
        const QString id = payer.invoice.id;
        QCOMPARE(listed(payer.scratch, "to_review"), {id + " none"});
        run(payer.scratch, {"review", id, "--note", "matches the bank"});
        QCOMPARE(listed(payer.scratch, "to_review"), QStringList());

        payer.story.invoiceEvent(day, "updated", payer.invoice, {{"metadata", QJsonObject{{"a", "b"}}}});
        payer.anomaliesAt(2 * day);
        run(payer.scratch, {"rebuild"});
        QCOMPARE(listed(payer.scratch, "reviewed"), {id + " reviewed"});

        payer.tell(2 * day, "refund.created", "refund", {{"amount", 100}, {"status", "succeeded"}});
        payer.anomaliesAt(3 * day);
        QCOMPARE(listed(payer.scratch, "to_review"), {id + " changed"});

        run(payer.scratch, {"review", id, "--flag", "--note", "why the refund?"});
        QCOMPARE(listed(payer.scratch, "flagged"), {id + " flagged"});
        QCOMPARE(columnsOf(run(payer.scratch, {"list", "audit"}).array(), {"action", "reason"}),
                 (QStringList{"flag why the refund?", "review matches the bank"}));
        run(payer.scratch, {"review", id, "--undo"});
        QCOMPARE(listed(payer.scratch, "to_review"), {id + " none"});
    }

    void oneWrongIdMarksNothing()
    {
        Payer payer;
        payer.anomaliesAt(day);
        VERIFY_CONTAINS(errorOf([&] {
                            run(payer.scratch, {"review", payer.invoice.id, "in_nowhere"});
                        }),
                        "There is no invoice in_nowhere");
        QCOMPARE(listed(payer.scratch, "reviewed"), QStringList());
        QCOMPARE(run(payer.scratch, {"list", "audit"}).array(), QJsonArray());
    }
};

const bool reviewAdded = addToSuite<ReviewTest>("review");

} // namespace billhook::test

#include "review_test.moc"
