#include "store/finance_summary.h"

#include "base/log.h"
#include "store/audit.h"
#include "store/mirror.h"
#include "stripe/readers.h"
#include "stripe/reads.h"

namespace billhook::store {
namespace {

InvoiceAnomaly readAnomaly(Row& row)
{
    return row.name<InvoiceAnomaly>().value_or(InvoiceAnomaly::Overdue);
}

void findCoupon(Database& db, Discount& discount)
{
    // Prefer the mirrored coupon, unless its id was reused: only a read gives products and currencies.
    for (const Version& version : selectNewest(db, "id = ? AND kind = 'coupon'", {discount.couponId})) {
        const auto& coupon = std::get<Coupon>(version.object);
        const bool isTheSame = !coupon.created || !discount.start || coupon.created <= discount.start;
        if (isTheSame && (!coupon.percentOff.isEmpty() || !coupon.amountsOff.isEmpty()))
            discount.coupon = coupon;
    }
}

void addEmbedded(QHash<QString, Discount>& discounts, const Version& holder)
{
    for (const QJsonObject& json : stripe::discountsIn(holder.json)) {
        try {
            auto discount = std::get<Discount>(stripe::readObject(Kind::Discount, Fields(json)));
            discount.isCustomers = std::holds_alternative<Customer>(holder.object);
            discounts[discount.id] = discount;
        } catch (const Error& error) {
            // Its subscription is then valued by its invoices, or listed.
            logWorkaround(storeLog(), "Reading a discount", error);
        }
    }
}

/// An old invoice tells of a customer's discount, but not that it was taken away.
void endIfGone(Discount& discount, const Version& customer, const QList<Invoice>& invoices)
{
    const MaybeInstant seen = std::get<Customer>(customer.object).stamp.at;
    const QJsonValue current = customer.json.value(u"discount");
    if (!discount.isCustomers || discount.deleted || (seen && seen <= discount.start) || current.isUndefined()
        || current == discount.id || current[u"id"] == discount.id)
        return;
    MaybeInstant lastUse = discount.start;
    for (const Invoice& invoice : invoices) {
        for (const InvoiceLine& line : invoice.lines)
            lastUse = std::max(lastUse, line.discounts.contains(discount.id) ? line.period.end : lastUse);
    }
    discount.end = earliest(discount.end, earliest(lastUse, seen));
}

} // namespace

void putFinanceSummary(Database& db, const QString& customerId, const FinanceSummary& financeSummary)
{
    db.run("DELETE FROM mrr_spans WHERE customer_id = ?", {customerId});
    for (const MrrSpan& span : financeSummary.spans)
        db.insert("INSERT INTO mrr_spans VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                  {customerId, span.subscriptionId, span.appId, span.currency, span.priceId, span.quantity,
                   span.from, span.until, span.mrr, span.isEstimated});

    db.run("DELETE FROM exceptions WHERE customer_id = ?", {customerId});
    for (const auto& [objectId, kind] : financeSummary.anomalies.found)
        db.run("INSERT INTO exceptions VALUES (?, ?, ?) ON CONFLICT (object_id, kind) DO UPDATE SET "
               "customer_id = excluded.customer_id",
               {objectId, kind, customerId});

    const auto stored =
        db.all("SELECT id, print FROM invoices WHERE customer_id = ?", {customerId}, [](Row& row) {
            return std::pair<QString, QString>{row.text(), row.text()};
        });
    for (const auto& [id, digest] : stored) {
        if (financeSummary.digests.value(id) != digest)
            db.run("UPDATE invoices SET print = ? WHERE id = ?", {financeSummary.digests.value(id), id});
    }
}

QHash<QString, Discount> discountsOf(Database& db, const QString& customerId, const QList<Version>& holders,
                                     const QList<Invoice>& invoices)
{
    const QList<Version> customer = selectNewest(db, "id = ? AND kind = 'customer'", {customerId});
    QHash<QString, Discount> discounts;
    for (const Version& holder : holders + customer)
        addEmbedded(discounts, holder);
    for (const Version& version : selectNewest(db, "customer_id = ? AND kind = 'discount'", {customerId})) {
        Discount discount = std::get<Discount>(version.object);
        // A subscription's own discounts end when its next version no longer names them.
        if (discount.deleted && discount.isCustomers)
            discount.end = earliest(discount.end, discount.stamp.at);
        if (!customer.isEmpty())
            endIfGone(discount, customer.first(), invoices);
        discount.coupon = discount.coupon ? discount.coupon : discounts.value(discount.id).coupon;
        discounts[discount.id] = discount;
    }
    for (Discount& discount : discounts)
        findCoupon(db, discount);
    return discounts;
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
