#include "store/money/revenue.h"

#include "billing/refunds.h"
#include "store/money/payments.h"

namespace billhook::store {
namespace {

/// For the invoice aliased `i`. Binds the app id twice: whether it is empty, and its value.
const QString invoiceIsOfApp =
    "(? OR ? = COALESCE((SELECT app_id FROM subscriptions WHERE id = i.subscription_id), "
    "(SELECT app_id FROM customers WHERE id = i.customer_id)))";
/// For the payment aliased `p`.
const QString invoiceOfPayment = R"(COALESCE(p.invoice_id,
    (SELECT MIN(invoice_id) FROM payments WHERE payment_id = p.payment_id),
    (SELECT MIN(id) FROM invoices WHERE payment_id = p.payment_id)))";
const QString paidInParts =
    "FROM payments WHERE invoice_id = i.id AND kind || '' = 'invoice_payment' AND status = 'paid'";

/// For the invoice aliased `i`. A try by hand is not counted among an invoice's attempts, but leaves an event
/// and a failed charge.
const QString wasDeclined = R"((
    i.payment_id IN (SELECT payment_id FROM payments WHERE kind = 'charge' AND status = 'failed')
    OR i.id IN (SELECT invoice_id FROM payments WHERE invoice_id IS NOT NULL AND payment_id IN (
                    SELECT payment_id FROM payments WHERE kind = 'charge' AND status = 'failed')
                UNION SELECT object_id FROM journal WHERE type = 'invoice.payment_failed')) IS TRUE)";

/// Where revenue items of one kind come from.
struct Source {
    RevenueKind kind;
    QString at;
    QString amount;
    QString condition = "1 = 1";
    bool isDateGuessed = false;
};

QList<Source> invoiceSources()
{
    // An invoice that was written off and then paid has nothing remaining.
    const QString writtenOff = "CASE WHEN amount_remaining > 0 THEN amount_remaining ELSE amount_due END";
    return {{RevenueKind::Invoiced, "finalized_at", "total"},
            {RevenueKind::Invoiced, "voided_at", "-total"},
            {RevenueKind::Tax, "finalized_at", "tax"},
            {RevenueKind::Tax, "voided_at", "-tax"},
            {RevenueKind::Collected, "paid_at",
             "amount_paid - (SELECT COALESCE(SUM(amount), 0) " + paidInParts + ')'},
            {RevenueKind::WrittenOff, "written_off_at", writtenOff},
            {RevenueKind::WrittenOff, "COALESCE(paid_at, voided_at)", '-' + writtenOff,
             "written_off_at IS NOT NULL"}};
}

QList<Source> paymentSources()
{
    // What a credit note refunds is already among the refunds. An older one names only its refund.
    const QString credited = "(p.amount - p.refunded - CASE WHEN p.payment_id IS NULL THEN 0 ELSE "
                             "COALESCE((SELECT amount FROM payments WHERE id = p.payment_id), p.amount) END)";
    return {{RevenueKind::Collected, "p.at", "p.amount", "p.kind = 'invoice_payment' AND p.status = 'paid'"},
            {RevenueKind::Collected, "p.at", "p.amount", "p.kind = 'checkout.session'"},
            // Older accounts tell of a refund only in its charge. keepRefundedParts() corrects both amounts.
            {RevenueKind::Refunded, "p.at", "p.amount", "p.kind = 'refund'"},
            {RevenueKind::Refunded, "COALESCE(p.told_at, p.at)", "p.refunded",
             "p.kind = 'charge' AND p.refunded > 0", true},
            {RevenueKind::Credited, "p.at", credited,
             "p.kind = 'credit_note' AND (COALESCE(p.status, '') <> 'void' OR p.voided_at IS NOT NULL)"},
            {RevenueKind::Credited, "p.voided_at", '-' + credited, "p.kind = 'credit_note'"}};
}

/// Leaves each refund and refunded charge with the part of the money that the rules say it stands for.
void keepRefundedParts(Database& db, QList<RevenueItem>& items)
{
    QStringList ids;
    for (const RevenueItem& item : std::as_const(items)) {
        if (item.kind == RevenueKind::Refunded)
            ids << item.objectId;
    }
    const QHash<QString, qint64> parts = refundedParts(paymentsWithSiblings(db, ids));
    for (RevenueItem& item : items) {
        if (item.kind == RevenueKind::Refunded)
            item.amount.minor = parts.value(item.objectId);
    }
    items.removeIf([](const RevenueItem& item) { return item.amount.minor == 0; });
}

} // namespace

QList<RevenueItem> revenueItems(Database& db, const QString& appId, Instant from, Instant until)
{
    QList<RevenueItem> items;
    const auto collect = [&](const Source& source, const QString& sql) {
        db.each(sql.arg(source.at, source.amount, source.condition), {from, until, appId.isEmpty(), appId},
                [&](Row& row) {
                    const RevenueItem item{source.kind,
                                           row.text(),
                                           row.text(),
                                           fromUnix(row.integer()),
                                           Money{row.integer(), row.text()},
                                           source.isDateGuessed};
                    if (item.amount.minor != 0)
                        items << item;
                });
    };
    for (const Source& source : invoiceSources())
        collect(source, "SELECT id, customer_id, %1, %2, currency FROM invoices AS i "
                        "WHERE deleted = 0 AND %3 AND %1 BETWEEN ? AND ? AND "
                            + invoiceIsOfApp);
    for (const Source& source : paymentSources())
        collect(source, R"(
            SELECT CASE p.kind WHEN 'invoice_payment' THEN p.invoice_id ELSE p.id END,
                COALESCE(p.customer_id, i.customer_id), %1, %2, p.currency
            FROM payments AS p LEFT JOIN invoices AS i ON i.id = )"
                            + invoiceOfPayment + R"(
            WHERE %3 AND %1 BETWEEN ? AND ? AND (? OR ? = COALESCE(
                (SELECT app_id FROM subscriptions WHERE id = i.subscription_id),
                (SELECT app_id FROM customers WHERE id = COALESCE(p.customer_id, i.customer_id)))))");
    keepRefundedParts(db, items);
    return items;
}

QList<Receivable> receivablesAt(Database& db, const QString& appId, Instant at)
{
    // From how it ended, back through the payments and credit notes that came after that time.
    return db.all(
        R"(
        SELECT id, customer_id, number, COALESCE(due_date, finalized_at),
            CASE WHEN status = 'open' THEN amount_remaining + amount_paid ELSE amount_due END
            - CASE WHEN status <> 'paid' THEN amount_paid - (SELECT COALESCE(SUM(amount), 0) )"
            + paidInParts + R"( AND at > ?)
                ELSE (SELECT COALESCE(SUM(amount), 0) )"
            + paidInParts + R"( AND at <= ?) END
            + (SELECT COALESCE(SUM(before_payment), 0) FROM payments WHERE invoice_id = i.id AND at > ?
                AND kind || '' = 'credit_note' AND COALESCE(status, '') <> 'void')
            - (SELECT COALESCE(SUM(before_payment), 0) FROM payments WHERE invoice_id = i.id AND at <= ?
                AND voided_at > ?),
            currency,
            CASE WHEN clearing_until > ? OR (status = 'paid' AND attempts = 1 AND due_date IS NULL AND NOT ()"
            + wasDeclined + R"()) THEN 1 ELSE 0 END
        FROM invoices AS i
        WHERE deleted = 0 AND finalized_at <= ? AND (status = 'open' OR COALESCE(written_off_at, paid_at, voided_at) > ?)
            AND )"
            + invoiceIsOfApp + " ORDER BY 4, id",
        {at, at, at, at, at, at, at, at, appId.isEmpty(), appId}, [](Row& row) {
            return Receivable{
                row.text(), row.text(), row.text(), fromUnix(row.integer()), Money{row.integer(), row.text()},
                row.flag()};
        });
}

QList<FailedPayment> failedPayments(Database& db, const QString& appId, Instant from, Instant until)
{
    return db.all(R"(
        SELECT id, customer_id, number, finalized_at, amount_due, currency,
            CASE WHEN paid_at <= ? THEN 0 WHEN COALESCE(written_off_at, voided_at) <= ? THEN 2 ELSE 1 END
        FROM invoices AS i
        WHERE deleted = 0 AND amount_due > 0 AND finalized_at BETWEEN ? AND ? AND (
            attempts > CASE WHEN status = 'paid' OR clearing_until IS NOT NULL THEN 1 ELSE 0 END OR )"
                      + wasDeclined + ") AND " + invoiceIsOfApp,
                  {until, until, from, until, appId.isEmpty(), appId}, [](Row& row) {
                      return FailedPayment{row.text(),
                                           row.text(),
                                           row.text(),
                                           fromUnix(row.integer()),
                                           Money{row.integer(), row.text()},
                                           static_cast<FailedPayment::Status>(row.integer())};
                  });
}

QStringList currencies(Database& db)
{
    return db.all("SELECT currency FROM invoices WHERE currency IS NOT NULL UNION SELECT currency FROM "
                  "mrr_spans WHERE currency IS NOT NULL ORDER BY 1",
                  {}, &Row::text);
}

MaybeInstant earliestActivity(Database& db)
{
    return db
        .all("SELECT MIN(at) FROM (SELECT MIN(created) AS at FROM invoices UNION ALL SELECT MIN(created) "
             "FROM subscriptions) AS firsts",
             {}, &Row::time)
        .value(0);
}

} // namespace billhook::store
