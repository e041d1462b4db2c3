#include "billing/arrears.h"

#include "billing/apps.h"

namespace billhook {
namespace {

MaybeInstant periodStartOf(const Subscription& version)
{
    MaybeInstant start;
    for (const SubscriptionItem& item : version.items)
        start = std::max(start, item.period.start);
    return start;
}

MaybeInstant firstDueAt(const Invoice& invoice)
{
    return invoice.dueDate ? invoice.dueDate : invoice.finalizedAt;
}

Arrears signOfArrears(const Stamp& stamp, const Invoice* invoice, const CustomerRecords& records)
{
    Arrears sign{.since = stamp.at, .eventId = stamp.eventId};
    if (!invoice)
        return sign;
    sign.invoice = *invoice;
    const bool firstAttemptSeen = std::ranges::any_of(records.failures.value(invoice->id),
                                                      [](const FailedAttempt& f) { return f.attempt <= 1; });
    if (!firstAttemptSeen)
        sign.since = earliest(sign.since, firstDueAt(*invoice));
    return sign;
}

/// Renewals still owed that failed at or after `from`. Those up to a paid invoice are forgiven by it.
QList<Arrears> failedRenewals(const Subscription& subscription, const CustomerRecords& records,
                              MaybeInstant from, const Invoice* paid)
{
    QList<Arrears> signs;
    for (const Invoice& invoice : records.invoices) {
        if (invoice.subscriptionId() != subscription.id || !invoice.isRenewal() || !invoice.isOwed()
            || (paid && invoice.created <= paid->created))
            continue;
        for (const Stamp& failure : failuresOf(invoice, records)) {
            if (failure.at >= from)
                signs << signOfArrears(failure, &invoice, records);
        }
    }
    return signs;
}

const Invoice* oldestUnpaidInvoice(const Subscription& subscription, const CustomerRecords& records)
{
    const auto found = std::ranges::find_if(records.invoices, [&](const Invoice& invoice) {
        return invoice.subscriptionId() == subscription.id && invoice.status == u"open" && !invoice.deleted;
    });
    return found == records.invoices.end() ? nullptr : &*found;
}

/// A payment ends `past_due` before its own event says so. But an account can be set to stay past due while
/// any invoice is unpaid, which a version from after the last payment shows.
bool wasPaidSince(const Subscription& version, const CustomerRecords& records)
{
    return std::ranges::any_of(records.invoices, [&](const Invoice& invoice) {
        const MaybeInstant paidAt = invoice.paidAt ? invoice.paidAt : invoice.stamp.at;
        return invoice.isPaid() && (!paidAt || paidAt >= timeOf(version))
               && (invoice.subscriptionId() == version.id || invoice.id == version.latestInvoiceId);
    });
}

QList<Arrears> signsWhilePastDue(const Subscription& subscription, const CustomerRecords& records)
{
    const QList<Subscription> versions = records.histories.value(subscription.id, {subscription});
    MaybeInstant lastInGoodStanding;
    for (const Subscription& version : versions) {
        if (version.status == u"active" || version.status == u"trialing")
            lastInGoodStanding = std::max(lastInGoodStanding, timeOf(version));
    }

    QList<Arrears> signs = failedRenewals(subscription, records, lastInGoodStanding, nullptr);
    for (const Subscription& version : versions) {
        const Invoice* invoice = findById(records.invoices, version.latestInvoiceId);
        const bool counts = version.stamp == subscription.stamp
                            || (version.stamp.at >= lastInGoodStanding && (!invoice || invoice->isOwed()));
        if (invoice && invoice->isPaid())
            invoice = oldestUnpaidInvoice(subscription, records);
        // Only an event tells when it happened.
        if (version.status == u"past_due" && counts)
            signs << signOfArrears(version.stamp.eventId.isEmpty() ? Stamp() : version.stamp, invoice,
                                   records);
    }
    return signs;
}

} // namespace

QList<Stamp> failuresOf(const Invoice& invoice, const CustomerRecords& records)
{
    QList<Stamp> stamps;
    for (const FailedAttempt& failure : records.failures.value(invoice.id))
        stamps << failure.stamp;
    // One attempt alone proves nothing: a bank debit looks the same for the days it takes to clear.
    const bool retried = invoice.attempts > 1 || (invoice.attempts == 1 && invoice.nextAttempt);
    if (stamps.isEmpty() && retried && firstDueAt(invoice))
        stamps << Stamp{.at = firstDueAt(invoice)};
    return stamps;
}

MaybeInstant timeOf(const Subscription& version)
{
    return version.stamp.at ? version.stamp.at : periodStartOf(version);
}

std::optional<Arrears> arrearsOf(const Subscription& subscription, const CustomerRecords& records)
{
    const Invoice* latest = findById(records.invoices, subscription.latestInvoiceId);
    QList<Arrears> signs;
    if (subscription.status == u"active")
        signs = failedRenewals(subscription, records, timeOf(subscription), nullptr);
    else if (subscription.status == u"past_due" && latest && latest->isPaid()
             && wasPaidSince(subscription, records))
        signs = failedRenewals(subscription, records, timeOf(subscription), latest);
    else if (subscription.status == u"past_due")
        signs = signsWhilePastDue(subscription, records);
    if (signs.isEmpty())
        return std::nullopt;

    Arrears first =
        std::ranges::min(signs, {}, [](const Arrears& sign) { return sign.since.value_or(Instant::max()); });
    if (!first.since)
        first.since = periodStartOf(subscription);
    return first;
}

} // namespace billhook
