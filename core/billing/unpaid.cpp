#include "billing/unpaid.h"

#include "billing/arrears.h"
#include "billing/ownership.h"

namespace billhook {
namespace {

using Items = QList<SubscriptionItem>;

QList<Invoice> invoicesOf(const Subscription& subscription, const CustomerRecords& records)
{
    QList<Invoice> invoices = records.invoices;
    invoices.removeIf([&](const Invoice& invoice) {
        return invoice.subscriptionId() != subscription.id || invoice.deleted;
    });
    return invoices;
}

/// A declined card leaves a subscription incomplete, so a failure after it became active is a debit's.
std::optional<FailedStart> failureOfFirst(const Invoice& first, const Subscription& subscription,
                                          const CustomerRecords& records)
{
    // An invoice with a due date is sent to be paid later, and may be voided as a favour.
    if (first.dueDate || first.amountDue <= 0)
        return std::nullopt;
    if (first.status == u"void")
        return FailedStart{first.id, first.voidedAt ? first.voidedAt : first.stamp.at};
    for (const FailedAttempt& failure : records.failures.value(first.id)) {
        if (subscription.status == u"active" && failure.stamp.at > timeOf(subscription))
            return FailedStart{first.id, failure.stamp.at};
    }
    return std::nullopt;
}

/// With no invoices mirrored, nothing would tell of a later payment, so this holds for the first period only.
std::optional<FailedStart> failureOfCheckout(const Subscription& subscription, const CustomerRecords& records)
{
    const Checkout* checkout = checkoutOf(subscription, records);
    const MaybeInstant start = subscription.items.value(0).period.start;
    if (!checkout || !records.failedCheckouts.contains(checkout->id) || !subscription.created
        || start > *subscription.created + std::chrono::hours(1))
        return std::nullopt;
    return FailedStart{checkout->id, checkout->stamp.at};
}

bool isUnpaidChange(const Invoice& invoice)
{
    return invoice.isForChange() && invoice.isOwed() && invoice.status != u"draft";
}

/// The declined changes since the last period that was paid for, oldest first.
QList<Invoice> declinedChanges(const Subscription& subscription, const CustomerRecords& records)
{
    const bool isBehind = subscription.status == u"past_due" || subscription.status == u"unpaid";
    QList<Invoice> declined;
    for (const Invoice& invoice : invoicesOf(subscription, records)) {
        const bool hasFailed = !failuresOf(invoice, records).isEmpty()
                               || (isBehind && invoice.id == subscription.latestInvoiceId);
        const bool chargesAnew = invoice.isRenewal() || (invoice.isForChange() && invoice.amountPaid > 0);
        if (isUnpaidChange(invoice) && hasFailed)
            declined << invoice;
        else if (invoice.isPaid() && chargesAnew)
            declined.clear();
    }
    return declined;
}

SubscriptionItem itemBilledBy(const InvoiceLine& line, const Catalog& catalog)
{
    SubscriptionItem item{line.itemId, catalog.prices.value(line.priceId), line.quantity, line.period};
    item.price.id = line.priceId;
    return item;
}

/// A change charges for the new items, and credits the unused time of those that they replace. Empty if
/// there is no such credit.
Items itemsByProrations(Items items, const QList<Invoice>& changes, const Catalog& catalog)
{
    QList<InvoiceLine> lines;
    for (const Invoice& invoice : changes)
        lines << invoice.lines;
    lines.removeIf([](const InvoiceLine& line) { return line.priceId.isEmpty() || line.amount == 0; });
    const auto isCredit = [](const InvoiceLine& line) { return line.proration && line.amount < 0; };
    if (std::ranges::none_of(lines, isCredit))
        return {};
    // The last change is undone first.
    std::ranges::stable_sort(lines, std::greater(), [](const InvoiceLine& line) {
        return std::pair(line.period.start, line.amount > 0);
    });
    for (const InvoiceLine& line : std::as_const(lines)) {
        items.removeIf([&](const SubscriptionItem& item) { return item.price.id == line.priceId; });
        if (isCredit(line))
            items << itemBilledBy(line, catalog);
    }
    return items;
}

Items itemsByHistory(const Subscription& subscription, const CustomerRecords& records, const Invoice& change)
{
    for (const Subscription& version : records.histories.value(subscription.id)) {
        if (timeOf(version) < change.created && version.latestInvoiceId != change.id)
            return version.status == u"active" ? version.items : Items();
    }
    return {};
}

Items itemsByLastPayment(const QList<Invoice>& invoices, const Invoice& change, const Catalog& catalog)
{
    Items items;
    for (const Invoice& invoice : invoices) {
        for (const InvoiceLine& line : invoice.isPaid() ? invoice.lines : QList<InvoiceLine>()) {
            if (!line.proration && line.amount > 0 && line.period.end > change.created)
                items << itemBilledBy(line, catalog);
        }
    }
    return items;
}

} // namespace

std::optional<FailedStart> failedStartOf(const Subscription& subscription, const CustomerRecords& records)
{
    const QList<Invoice> invoices = invoicesOf(subscription, records);
    const auto first = std::ranges::find_if(invoices, &Invoice::isFirst);
    if (subscription.status.startsWith(u"incomplete") || (first != invoices.end() && first->isPaid()))
        return std::nullopt;
    std::optional<FailedStart> failed =
        first == invoices.end() ? std::nullopt : failureOfFirst(*first, subscription, records);
    if (!failed)
        failed = failureOfCheckout(subscription, records);
    if (const auto paid = std::ranges::find_if(invoices, &Invoice::isPaid); failed && paid != invoices.end())
        failed->paidFrom = paid->created.value_or(Instant());
    return failed;
}

QSet<QString> subscriptionsWithUnpaidChanges(const QList<Invoice>& invoices)
{
    QSet<QString> ids;
    for (const Invoice& invoice : invoices) {
        if (isUnpaidChange(invoice))
            ids << invoice.subscriptionId();
    }
    return ids;
}

std::optional<DeclinedChange> declinedChangeOf(const Subscription& subscription,
                                               const CustomerRecords& records, const Catalog& catalog)
{
    if (std::ranges::none_of(records.invoices, isUnpaidChange))
        return std::nullopt;
    const QList<Invoice> changes = declinedChanges(subscription, records);
    if (changes.isEmpty())
        return std::nullopt;
    const Invoice& first = changes.first();
    const QList<Invoice> invoices = invoicesOf(subscription, records);

    Items items = itemsByProrations(subscription.items, changes, catalog);
    if (items.isEmpty())
        items = itemsByHistory(subscription, records, first);
    if (items.isEmpty())
        items = itemsByLastPayment(invoices, first, catalog);
    if (items.isEmpty())
        return std::nullopt;

    MaybeInstant end;
    for (const SubscriptionItem& item : std::as_const(items)) {
        // An item that the change left alone may have renewed since.
        if (item.period.start <= first.created)
            end = std::max(end, item.period.end);
    }
    const bool wasBehind = std::ranges::any_of(invoices, [&](const Invoice& invoice) {
        return invoice.isRenewal() && invoice.status == u"open" && invoice.created < first.created;
    });
    return DeclinedChange{first.id, items, wasBehind ? std::nullopt : end};
}

} // namespace billhook
