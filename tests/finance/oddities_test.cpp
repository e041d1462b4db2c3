#include "tests/finance/figures.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace billhook::test {

/// What real accounts hold besides the ordinary. Each has a $12 subscription since 1 March, first seen on
/// day 70.
class OdditiesTest : public QObject {
    Q_OBJECT

    struct Account {
        explicit Account(qint64 quantity = 1)
        {
            story.customer("notes");
            subscription = story.unseen(0, {Line{"price_notes_monthly", quantity}});
            subscription.periodStart = 2 * month;
        }

        /// Paid as that period began, in the older shape. It is told by `tell`.
        QJsonObject invoice(qint64 at, const QJsonObject& fields = {})
        {
            const QJsonObject times{{"finalized_at", start + at}, {"paid_at", start + at}};
            return merged(
                invoiceJson({QString("in_%1").arg(at / day),
                             subscription.lines,
                             at,
                             subscription.id,
                             {{"created", start + at},
                              {"customer", story.buyer["id"]},
                              {"status", "paid"},
                              {"status_transitions", times},
                              {"billing_reason", at == 0 ? "subscription_create" : "subscription_cycle"}}},
                            Shape::Legacy),
                fields);
        }

        void tell(const QJsonObject& object, qint64 at = 70 * day)
        {
            story.send(at, object["object"].toString() + ".updated", object);
        }

        /// For March, April and May.
        QStringList figures(const QString& name, const QString& key)
        {
            story.send(70 * day, "customer.subscription.updated", story.json(subscription));
            scratch.deliver(std::exchange(story.events, {}));
            last = reportOf(scratch, name, 75 * day);
            return columnsOf(last["months"], {"month", key}).replaceInStrings(QRegularExpression(".* "), "");
        }

        Scratch scratch;
        Story story{"odd", Shape::Legacy};
        Billed subscription;
        QJsonObject last;
    };

    /// Each of the `changes` makes one line out of the invoice's first.
    static QJsonObject withLines(const QJsonObject& invoice, const QList<QJsonObject>& changes)
    {
        QJsonArray lines;
        for (const QJsonObject& change : changes)
            lines << merged(invoice["lines"]["data"][0].toObject(), change);
        return merged(invoice, {{"lines", QJsonObject{{"data", lines}}}});
    }

    static QJsonObject creditNote(qint64 at, const QJsonObject& fields)
    {
        return merged({{"id", "cn_1"},
                       {"object", "credit_note"},
                       {"invoice", "in_0"},
                       {"created", start + at},
                       {"amount", 300},
                       {"total", 300},
                       {"currency", "usd"},
                       {"status", "issued"}},
                      fields);
    }

    const QStringList m_steady{"1200", "1200", "1200"};

private slots:
    void aOneOffChargeIsNotRecurring()
    {
        Account account;
        const QJsonObject period{{"start", start + 40 * day}, {"end", start + 65 * day}};
        const QJsonObject setUp{{"price", "price_set_up"},
                                {"amount", 50'000},
                                {"period", period},
                                {"subscription_item", QJsonValue()}};
        for (const qint64 at : {0 * month, month, 2 * month})
            account.tell(at == month ? withLines(account.invoice(at), {QJsonObject(), setUp})
                                     : account.invoice(at));
        QCOMPARE(account.figures("mrr", "mrr"), m_steady);
    }

    void aLineForEachTierIsOneItem()
    {
        Account account(2);
        for (const qint64 at : {0 * month, month, 2 * month}) {
            const QJsonObject tier{{"quantity", 1}, {"amount", 1200}};
            account.tell(withLines(account.invoice(at), {tier, tier}));
        }
        QCOMPARE(account.figures("mrr", "mrr"), (QStringList{"2400", "2400", "2400"}));
    }

    void aVoidedUpgradeNeverWas()
    {
        Account account;
        for (const qint64 at : {0 * month, month, 2 * month})
            account.tell(account.invoice(at));
        account.tell(withLines(
            account.invoice(40 * day, {{"status", "void"}, {"billing_reason", "subscription_update"}}),
            {QJsonObject{{"proration", true}, {"quantity", 9}}}));
        QCOMPARE(account.figures("movements", "expansion"), (QStringList{"0", "0", "0"}));
    }

    void taxInsideAPriceIsNotMrr()
    {
        Account account;
        const QJsonArray taxes{QJsonObject{{"amount", 200}, {"inclusive", true}}};
        for (const qint64 at : {0 * month, month, 2 * month})
            account.tell(account.invoice(at, {{"tax", 200}, {"total_tax_amounts", taxes}}));
        QCOMPARE(account.figures("mrr", "mrr"), (QStringList{"1000", "1000", "1000"}));
    }

    void aCustomersCouponCountsUntilItIsGone()
    {
        Account account;
        const QJsonObject coupon{{"id", "HALF"}, {"percent_off", 50}, {"duration", "forever"}};
        const QJsonObject discount{{"id", "di_half"},
                                   {"object", "discount"},
                                   {"customer", account.story.buyer["id"]},
                                   {"start", start},
                                   {"coupon", coupon}};
        const QJsonArray off{QJsonObject{{"discount", "di_half"}, {"amount", 600}}};
        account.tell(withLines(account.invoice(0), {QJsonObject{{"discount_amounts", off}}}));
        account.tell(merged(account.story.buyer, {{"discount", discount}}), 0);
        QCOMPARE(account.figures("mrr", "mrr").last(), "600");

        account.story.send(0, "customer.discount.created", discount);
        account.tell(merged(account.story.buyer, {{"discount", QJsonValue()}}));
        QCOMPARE(account.figures("mrr", "mrr").last(), "1200");
    }

    void aDiscountThatIsReadAfterItsEndStillEndedThen()
    {
        Account account;
        const QJsonObject coupon{
            {"id", "HALF"}, {"percent_off", 50}, {"duration", "repeating"}, {"duration_in_months", 1}};
        const QJsonObject ended{
            {"id", "di_half"},      {"object", "discount"}, {"customer", account.story.buyer["id"]},
            {"start", start + day}, {"coupon", coupon},     {"deleted", true}};
        for (const qint64 at : {0 * month, month, 2 * month})
            account.tell(account.invoice(at));
        account.story.send(70 * day, "customer.discount.deleted", ended);
        QCOMPARE(account.figures("mrr", "mrr"), (QStringList{"600", "1200", "1200"}));
    }

    void aFirstDebitThatClearsNextMonthCountsFromItsStart()
    {
        Account account;
        const QJsonObject times{{"finalized_at", start}, {"paid_at", start + 33 * day}};
        account.tell(account.invoice(0, {{"status_transitions", times}}));
        for (const qint64 at : {month, 2 * month})
            account.tell(account.invoice(at));
        QCOMPARE(account.figures("mrr", "mrr"), m_steady);
    }

    void aVoidedCreditNoteLeavesItsMonthAsItWas()
    {
        Account account;
        account.tell(account.invoice(0, {{"status", "open"},
                                         {"amount_paid", 0},
                                         {"amount_remaining", 1200},
                                         {"status_transitions", QJsonObject{{"finalized_at", start}}}}));
        account.tell(
            creditNote(day, {{"type", "pre_payment"}, {"status", "void"}, {"voided_at", start + 65 * day}}));
        QCOMPARE(account.figures("revenue", "credited"), (QStringList{"300", "0", "-300"}));
        QCOMPARE(columnsOf(reportOf(account.scratch, "aging", 20 * day).value("currencies"), {"total"}),
                 {"900"});
        QCOMPARE(columnsOf(reportOf(account.scratch, "aging", 70 * day).value("currencies"), {"total"}),
                 {"1200"});
    }

    void anOlderRefundCountsOnceAndSaysItHasNoDate()
    {
        Account account;
        account.tell(account.invoice(0));
        account.tell(creditNote(40 * day, {{"type", "post_payment"}, {"refund", "re_1"}}));
        account.story.send(40 * day, "charge.refunded",
                           {{"id", "ch_1"},
                            {"object", "charge"},
                            {"created", start},
                            {"invoice", "in_0"},
                            {"amount", 1200},
                            {"amount_refunded", 300},
                            {"currency", "usd"}});
        QCOMPARE(account.figures("revenue", "refunded"), (QStringList{"0", "300", "0"}));
        QCOMPARE(account.figures("revenue", "credited"), (QStringList{"0", "0", "0"}));
        VERIFY_CONTAINS(QString(encoded(account.last)), "refunds of 1 charge have no date");
    }
};

const bool odditiesAdded = addToSuite<OdditiesTest>("oddities");

} // namespace billhook::test

#include "oddities_test.moc"
