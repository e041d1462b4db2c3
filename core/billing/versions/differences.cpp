#include "billing/versions/differences.h"

#include "billing/kind_info.h"

namespace billhook {
namespace {

QString comparedText(MaybeInstant at)
{
    return at ? toIso(*at) : QString();
}

QString comparedText(bool flag)
{
    return flag ? "true" : "false";
}

ComparedFields ownComparedFieldsOf(const Record&)
{
    return {};
}

ComparedFields ownComparedFieldsOf(const Product& product)
{
    return {{"active", comparedText(product.active)}, {"tier", product.tier}};
}

ComparedFields ownComparedFieldsOf(const Price& price)
{
    return {{"active", comparedText(price.active)}};
}

ComparedFields ownComparedFieldsOf(const Customer& customer)
{
    return {{"name", customer.name},
            {"email", customer.email},
            {"balance", QString::number(customer.balance.minor)}};
}

ComparedFields ownComparedFieldsOf(const Subscription& subscription)
{
    QStringList items;
    for (const SubscriptionItem& item : subscription.items)
        items << QString("%1 × %2").arg(item.quantity.value_or(1)).arg(item.price.id);
    items.sort();
    return {{"items", items.join(", ")},
            {"current_period_end", comparedText(subscription.items.value(0).period.end)},
            {"cancel_at", comparedText(subscription.cancelAt)},
            {"cancel_at_period_end", comparedText(subscription.cancelAtPeriodEnd)},
            {"schedule", subscription.scheduleId},
            {"discounts", subscription.discountIds.join(", ")},
            {"trial_end", comparedText(subscription.trialEnd)},
            {"pause_collection", comparedText(subscription.collectionPaused)}};
}

ComparedFields ownComparedFieldsOf(const Invoice& invoice)
{
    return {{"total", QString::number(invoice.total)},
            {"amount_remaining", QString::number(invoice.amountRemaining)},
            {"attempt_count", QString::number(invoice.attempts)}};
}

ComparedFields ownComparedFieldsOf(const Checkout& checkout)
{
    return {{"payment_status", checkout.paymentStatus}};
}

ComparedFields ownComparedFieldsOf(const Payment& payment)
{
    return {{"amount", QString::number(payment.amount.minor)},
            {"amount_refunded", QString::number(payment.amountRefunded)}};
}

} // namespace

ComparedFields comparedFieldsOf(const Object& object)
{
    const Record& record = recordOf(object);
    if (record.deleted)
        return {{"deleted", "true"}};
    ComparedFields fields = std::visit([](const auto& typed) { return ownComparedFieldsOf(typed); }, object);
    fields.insert({{"deleted", "false"},
                   {"status", record.status},
                   {"app_id", record.appId},
                   {"user_id", record.userId}});
    return fields;
}

QList<Difference> differencesBetween(const ComparedFields& ours, const ComparedFields& theirs)
{
    QList<Difference> differences;
    for (auto field = theirs.begin(); field != theirs.end(); ++field) {
        if (ours.value(field.key(), *field) != *field)
            differences << Difference{field.key(), ours[field.key()], *field};
    }
    return differences;
}

bool isAnnounced(const Record& record)
{
    // An endpoint that was set up for access alone is sent no events of the optional kinds.
    if (!infoOf(record.kind).hasEventsInEveryVersion || infoOf(record.kind).isOptional)
        return false;
    return record.kind != Kind::Checkout || record.status != u"open";
}

} // namespace billhook
