#include "billing/clearing.h"

namespace billhook {

MaybeInstant clearingUntil(const Invoice& invoice, const SubscriptionState* held,
                           const CustomerRecords& records, const QList<Payment>& payments,
                           const QList<Payment>& pendingCharges)
{
    if (invoice.status != u"open" || invoice.deleted || invoice.amountRemaining <= 0)
        return std::nullopt;
    const auto hasCharge = [&](const char* status) {
        return std::ranges::any_of(payments, [&](const Payment& payment) {
            return payment.kind == Kind::Charge && payment.status == QLatin1StringView(status);
        });
    };
    // Stripe says when a pending charge ends, so that needs no limit.
    const Instant untilToldOtherwise = fromUnix(253'402'300'799);
    if (hasCharge("pending"))
        return untilToldOtherwise;

    static const QStringList behind{"past_due", "unpaid", "incomplete"};
    const bool hasFailed = !failuresOf(invoice, records).isEmpty() || hasCharge("failed")
                           || (held && behind.contains(held->subscription.status));
    if (invoice.attempts != 1 || hasFailed)
        return std::nullopt;
    // In the current API a charge does not name its invoice.
    const auto mayBeIts = [&](const Payment& charge) {
        return charge.amount == invoice.money(invoice.amountRemaining) && charge.at >= invoice.created;
    };
    if (std::ranges::any_of(pendingCharges, mayBeIts))
        return untilToldOtherwise;
    const MaybeInstant tried = invoice.finalizedAt ? invoice.finalizedAt : invoice.created;
    return tried && !invoice.dueDate ? MaybeInstant(*tried + longestClearing) : std::nullopt;
}

} // namespace billhook
