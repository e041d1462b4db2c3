#include "billing/differences.h"

#include "billing/kind_info.h"

namespace billhook {
namespace {

QString traitText(MaybeInstant at)
{
    return at ? toIso(*at) : QString();
}

QString traitText(bool flag)
{
    return flag ? "true" : "false";
}

Traits ownTraitsOf(const Record&)
{
    return {};
}

Traits ownTraitsOf(const Product& product)
{
    return {{"active", traitText(product.active)}, {"tier", product.tier}};
}

Traits ownTraitsOf(const Price& price)
{
    return {{"active", traitText(price.active)}};
}

Traits ownTraitsOf(const Customer& customer)
{
    return {{"name", customer.name},
            {"email", customer.email},
            {"balance", QString::number(customer.balance.minor)}};
}

Traits ownTraitsOf(const Subscription& subscription)
{
    QStringList items;
    for (const SubscriptionItem& item : subscription.items)
        items << QString("%1 × %2").arg(item.quantity.value_or(1)).arg(item.price.id);
    items.sort();
    return {{"items", items.join(", ")},
            {"current_period_end", traitText(subscription.items.value(0).period.end)},
            {"cancel_at", traitText(subscription.cancelAt)},
            {"cancel_at_period_end", traitText(subscription.cancelAtPeriodEnd)},
            {"schedule", subscription.scheduleId},
            {"discounts", subscription.discountIds.join(", ")},
            {"trial_end", traitText(subscription.trialEnd)},
            {"pause_collection", traitText(subscription.collectionPaused)}};
}

Traits ownTraitsOf(const Invoice& invoice)
{
    return {{"total", QString::number(invoice.total)},
            {"amount_remaining", QString::number(invoice.amountRemaining)},
            {"attempt_count", QString::number(invoice.attempts)}};
}

Traits ownTraitsOf(const Checkout& checkout)
{
    return {{"payment_status", checkout.paymentStatus}};
}

Traits ownTraitsOf(const Payment& payment)
{
    return {{"amount", QString::number(payment.amount.minor)},
            {"amount_refunded", QString::number(payment.amountRefunded)}};
}

} // namespace

Traits traitsOf(const Object& object)
{
    const Record& record = recordOf(object);
    if (record.deleted)
        return {{"deleted", "true"}};
    Traits traits = std::visit([](const auto& typed) { return ownTraitsOf(typed); }, object);
    traits.insert({{"deleted", "false"},
                   {"status", record.status},
                   {"app_id", record.appId},
                   {"user_id", record.userId}});
    return traits;
}

QList<Difference> differencesBetween(const Traits& ours, const Traits& theirs)
{
    QList<Difference> differences;
    for (auto trait = theirs.begin(); trait != theirs.end(); ++trait) {
        if (ours.value(trait.key(), *trait) != *trait)
            differences << Difference{trait.key(), ours[trait.key()], *trait};
    }
    return differences;
}

bool isAnnounced(const Record& record)
{
    if (!infoOf(record.kind).hasEventsInEveryVersion)
        return false;
    return record.kind != Kind::Checkout || record.status != u"open";
}

} // namespace billhook
