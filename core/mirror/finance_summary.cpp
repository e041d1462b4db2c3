#include "mirror/finance_summary.h"

#include "store/journal.h"
#include "store/money/discounts.h"
#include "store/money/payments.h"

namespace billhook {
namespace {

QStringList pricesIn(const QList<Version>& versions, const QList<Invoice>& invoices)
{
    QStringList ids;
    for (const Version& version : versions) {
        for (const SubscriptionItem& item : std::get<Subscription>(version.object).items)
            ids << item.price.id;
    }
    for (const Invoice& invoice : invoices) {
        for (const InvoiceLine& line : invoice.lines)
            ids << line.priceId;
    }
    ids.removeDuplicates();
    return ids;
}

void addHistory(store::FinanceSummary& financeSummary, store::Database& db, AccessReader& reader,
                store::DiscountLoader& discountLoader, const SubscriptionState& held,
                const QList<Invoice>& invoices)
{
    const Subscription& newest = held.subscription;
    QList<Version> versions = orderVersions(store::versionsOf(db, Kind::Subscription, newest.id)).newestFirst;
    if (versions.isEmpty())
        return;
    // The mirror's copy has the full list of items, which an event may have truncated.
    versions.first().object = newest;
    const QStringList prices = pricesIn(versions, invoices);
    reader.loader().loadPrices(prices);
    reader.loader().loadListedPrices();

    const Catalog& catalog = reader.loader().catalog();
    const QHash<QString, Discount> discounts = discountLoader.discountsOf(versions, invoices);
    QList<MrrSpan>& spans = financeSummary.spans[newest.id];
    if (!held.failedStart || held.failedStart->paidFrom)
        spans = spansOf(termsOf(versions, invoices, catalog), {catalog, discounts, newest, invoices},
                        held.owner.appId);
    if (held.failedStart && held.failedStart->paidFrom)
        spans = spansFrom(spans, *held.failedStart->paidFrom);
    financeSummary.dependencies << prices;
    for (const Discount& discount : discounts)
        financeSummary.dependencies << discount.couponId;
}

} // namespace

store::FinanceSummary financeSummaryOf(store::Database& db, AccessReader& reader, const QString& customerId,
                                       Instant now)
{
    const AccessReader::Account& account = reader.account(customerId);
    const QList<Invoice>& invoices = account.records.invoices;
    store::FinanceSummary financeSummary;
    if (!account.holdings.subscriptions.isEmpty()) {
        QHash<QString, QList<Invoice>> bySubscription;
        for (const Invoice& invoice : invoices)
            bySubscription[invoice.subscriptionId()] << invoice;
        store::DiscountLoader discounts(db, customerId);
        for (const SubscriptionState& held : account.holdings.subscriptions)
            addHistory(financeSummary, db, reader, discounts, held,
                       bySubscription.value(held.subscription.id));
    }

    const PaymentsByInvoice payments =
        invoices.isEmpty() ? PaymentsByInvoice() : store::paymentsOf(db, idsOf(invoices));
    const bool hasOpenInvoice = std::ranges::count(invoices, "open", &Invoice::status) > 0;
    financeSummary.anomalies =
        anomaliesIn(account.records, account.holdings.subscriptions, payments,
                    hasOpenInvoice ? store::pendingChargesOf(db, customerId) : QList<Payment>(), now);
    for (const Invoice& invoice : invoices) {
        financeSummary.digests[invoice.id] = digestOf(invoice, payments.value(invoice.id));
        financeSummary.reversals[invoice.id] = reversalOf(invoice, payments.value(invoice.id));
    }
    return financeSummary;
}

} // namespace billhook
