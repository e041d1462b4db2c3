#include "billing/differences.h"

#include "billing/error.h"

namespace billhook {
namespace {

/// By name. Nothing personal is among them, since findings are printed and logged.
using Traits = QMap<QString, QString>;

QString traitText(MaybeInstant at)
{
    return at ? toIso(*at) : QString();
}

QString traitText(bool flag)
{
    return flag ? "true" : "false";
}

Traits traitsOf(const Record&)
{
    return {};
}

Traits traitsOf(const Product& product)
{
    return {{"active", traitText(product.active)}, {"tier", product.tier}};
}

Traits traitsOf(const Price& price)
{
    return {{"active", traitText(price.active)}};
}

Traits traitsOf(const Subscription& subscription)
{
    QStringList items;
    for (const SubscriptionItem& item : subscription.items)
        items << QString("%1 × %2").arg(item.quantity.value_or(1)).arg(item.price.id);
    items.sort();
    return {{"items", items.join(", ")},
            {"current_period_end", traitText(subscription.items.value(0).period.end)},
            {"cancel_at", traitText(subscription.cancelAt)},
            {"cancel_at_period_end", traitText(subscription.cancelAtPeriodEnd)},
            {"trial_end", traitText(subscription.trialEnd)},
            {"pause_collection", traitText(subscription.collectionPaused)}};
}

Traits traitsOf(const Invoice& invoice)
{
    return {{"total", QString::number(invoice.total)},
            {"amount_remaining", QString::number(invoice.amountRemaining)},
            {"attempt_count", QString::number(invoice.attempts)}};
}

Traits traitsOf(const Checkout& checkout)
{
    return {{"payment_status", checkout.paymentStatus}};
}

Traits traitsOf(const Payment& payment)
{
    return {{"amount", QString::number(payment.amount.minor)},
            {"amount_refunded", QString::number(payment.amountRefunded)}};
}

Traits allTraitsOf(const Object& object)
{
    const Record& record = recordOf(object);
    if (record.deleted)
        return {{"deleted", "true"}};
    Traits traits = std::visit([](const auto& typed) { return traitsOf(typed); }, object);
    traits.insert({{"deleted", "false"},
                   {"status", record.status},
                   {"app_id", record.appId},
                   {"user_id", record.userId}});
    return traits;
}

} // namespace

QStringList differencesBetween(const Object& mirrored, const Object& atStripe)
{
    const Traits ours = allTraitsOf(mirrored);
    const Traits theirs = allTraitsOf(atStripe);
    const auto shown = [](const QString& value) { return value.isEmpty() ? Text::tr("empty") : value; };
    QStringList differences;
    for (auto trait = theirs.begin(); trait != theirs.end(); ++trait) {
        if (ours.value(trait.key(), *trait) != *trait)
            differences << Text::tr("%1 is %2 here, and %3 at Stripe")
                               .arg(trait.key(), shown(ours[trait.key()]), shown(*trait));
    }
    return differences;
}

bool isAnnounced(const Record& record)
{
    if (record.kind == Kind::InvoicePayment)
        return false; // not in the older API at all
    return record.kind != Kind::Checkout || record.status != u"open";
}

} // namespace billhook
