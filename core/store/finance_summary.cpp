#include "store/finance_summary.h"

#include "store/audit.h"

namespace billhook::store {
namespace {

InvoiceAnomaly readAnomaly(Row& row)
{
    return row.name<InvoiceAnomaly>().value_or(InvoiceAnomaly::Overdue);
}

void replaceSpans(Database& db, const QString& customerId, const QStringList& subscriptionIds,
                  const QMap<QString, QList<MrrSpan>>& spans)
{
    db.run("DELETE FROM mrr_spans WHERE customer_id = ? AND subscription_id {{in}}",
           {customerId, subscriptionIds});
    for (const QString& id : subscriptionIds) {
        for (const MrrSpan& span : spans.value(id))
            db.insert("INSERT INTO mrr_spans VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                      {customerId, span.subscriptionId, span.appId, span.currency, span.priceId,
                       span.quantity, span.from, span.until, span.mrr, span.isEstimated});
    }
}

void replaceAnomalies(Database& db, const QString& customerId, const InvoiceAnomalies& anomalies)
{
    db.run("DELETE FROM exceptions WHERE customer_id = ?", {customerId});
    for (const auto& [objectId, kind] : anomalies.found)
        db.insert("INSERT INTO exceptions VALUES (?, ?, ?) ON CONFLICT (object_id, kind) DO UPDATE SET "
                  "customer_id = excluded.customer_id",
                  {objectId, kind, customerId}, objectId + ' ' + nameOf(kind));
}

void updateInvoices(Database& db, const QStringList& invoiceIds, const FinanceSummary& financeSummary)
{
    using Columns = std::tuple<QString, MaybeInstant, std::optional<PaymentStatus>>;
    QHash<QString, Columns> stored;
    db.each("SELECT id, print, clearing_until, reversal FROM invoices WHERE id {{in}}", {invoiceIds},
            [&](Row& row) {
                const QString id = row.text();
                stored[id] = Columns{row.text(), row.time(), row.name<PaymentStatus>()};
            });
    const QHash<QString, Instant>& clearing = financeSummary.anomalies.clearing;
    for (const QString& id : invoiceIds) {
        const QString digest = financeSummary.digests.value(id);
        const MaybeInstant until = clearing.contains(id) ? MaybeInstant(clearing[id]) : std::nullopt;
        const std::optional<PaymentStatus> reversal = financeSummary.reversals.value(id);
        if (stored.value(id) != Columns{digest, until, reversal})
            db.run("UPDATE invoices SET print = ?, clearing_until = ?, reversal = ? WHERE id = ?",
                   {digest, until, reversal, id});
    }
}

} // namespace

QList<WriteStep> stepsToStore(const QString& customerId, const FinanceSummary& financeSummary)
{
    const auto& spans = financeSummary.spans;
    const QStringList subscriptionIds = spans.keys();
    QList<WriteStep> steps{[=](Database& db) {
        db.run("DELETE FROM mrr_spans WHERE customer_id = ? AND NOT subscription_id {{in}}",
               {customerId, subscriptionIds});
    }};
    for (qsizetype from = 0; from < subscriptionIds.size(); from += objectsPerStep)
        steps << [=](Database& db) {
            replaceSpans(db, customerId, subscriptionIds.mid(from, objectsPerStep), spans);
        };
    steps << [customerId, anomalies = financeSummary.anomalies](Database& db) {
        replaceAnomalies(db, customerId, anomalies);
    };

    const QStringList invoiceIds = financeSummary.digests.keys();
    for (qsizetype from = 0; from < invoiceIds.size(); from += objectsPerStep)
        steps <<
            [=](Database& db) { updateInvoices(db, invoiceIds.mid(from, objectsPerStep), financeSummary); };
    return steps;
}

QList<MrrSpan> mrrSpans(Database& db, const QString& appId, Instant until)
{
    QList<MrrSpan> spans = db.all("SELECT * FROM mrr_spans WHERE starts <= ? AND (? OR app_id = ?)",
                                  {until, appId.isEmpty(), appId}, [](Row& row) {
                                      return MrrSpan{row.text(),
                                                     row.text(),
                                                     row.text(),
                                                     row.text(),
                                                     row.text(),
                                                     row.integer(),
                                                     fromUnix(row.integer()),
                                                     row.time(),
                                                     row.number(),
                                                     row.flag()};
                                  });
    // SQL would go by its index, and so read the table out of order.
    std::ranges::sort(spans, {}, [](const MrrSpan& span) {
        return std::tie(span.customerId, span.subscriptionId, span.from);
    });
    return spans;
}

QList<OpenAnomaly> openAnomalies(Database& db, const QString& appId)
{
    QList<OpenAnomaly> all =
        db.all(R"(
        SELECT object_id, kind, exceptions.customer_id, COALESCE(finalized_at, invoices.created), number, total,
            invoices.currency, mark, reviews.print IS DISTINCT FROM invoices.print
        FROM exceptions LEFT JOIN invoices ON invoices.id = object_id LEFT JOIN reviews ON invoice_id = object_id
        WHERE ? OR ? = COALESCE((SELECT app_id FROM subscriptions WHERE id = COALESCE(subscription_id, object_id)),
                                (SELECT app_id FROM customers WHERE id = exceptions.customer_id))
        ORDER BY 4 DESC NULLS LAST, object_id)",
               {appId.isEmpty(), appId}, [](Row& row) {
                   OpenAnomaly found{row.text(), readAnomaly(row), row.text(), row.time(), row.text()};
                   if (const Money total{row.integer(), row.text()}; !total.currency.isEmpty())
                       found.total = total;
                   found.review = Review{row.name<ReviewMark>(), row.flag()};
                   return found;
               });
    std::ranges::stable_sort(all, {}, &OpenAnomaly::kind);
    return all;
}

QList<InvoiceAnomaly> anomaliesOf(Database& db, const QString& objectId)
{
    QList<InvoiceAnomaly> kinds =
        db.all("SELECT kind FROM exceptions WHERE object_id = ?", {objectId}, readAnomaly);
    std::ranges::sort(kinds);
    return kinds;
}

qint64 countAnomalies(Database& db, InvoiceAnomaly kind)
{
    return db.integer("SELECT COUNT(*) FROM exceptions WHERE kind = ?", {kind});
}

StoredReview reviewOf(Database& db, const QString& invoiceId)
{
    return db
        .first("SELECT mark, reviews.print IS DISTINCT FROM invoices.print, audit_id FROM reviews "
               "JOIN invoices ON id = invoice_id WHERE id = ?",
               {invoiceId},
               [&](Row& row) {
                   return StoredReview{Review{row.name<ReviewMark>(), row.flag()},
                                       findAuditEntry(db, row.text())};
               })
        .value_or(StoredReview());
}

void putReview(Database& db, const QString& invoiceId, std::optional<ReviewMark> mark, const QString& auditId)
{
    db.run("DELETE FROM reviews WHERE invoice_id = ?", {invoiceId});
    if (mark)
        db.run("INSERT INTO reviews SELECT id, ?, COALESCE(print, ''), ? FROM invoices WHERE id = ?",
               {mark, auditId, invoiceId});
}

} // namespace billhook::store
