#include "fixes/actions/unbilled.h"

#include "billing/words/words.h"
#include "fixes/actions/subscription_draft.h"
#include "stripe/readers.h"

namespace billhook {
namespace {

/// Without lines if Stripe previews none, as for a subscription that will not renew.
Invoice nextInvoice(Draft& draft)
{
    const QJsonObject json =
        draft.readIfAllowed(stripe::previewRenewal(draft.subject.held->subscription.id), {}).value(0);
    return json.isEmpty() ? Invoice() : std::get<Invoice>(stripe::readObject(Kind::Invoice, Fields(json)));
}

/// Usage keeps coming, so its amount is no part of what the confirmation must find unchanged.
void noteDroppedUsage(Draft& draft, const SubscriptionItem& item, const Invoice& next)
{
    std::optional<qint64> used;
    for (const InvoiceLine& line : next.partial ? QList<InvoiceLine>() : next.lines) {
        if (line.priceId == item.price.id && !line.proration)
            used = checkedSum(used.value_or(0), line.amount);
    }
    const QString name = priceName(item.price, draft.subject.catalog);
    const QString since = dayText(item.period.start.value_or(draft.at));
    draft.effect.notes
        << (used ? Text::tr("The unbilled usage of %1 since %2 is given up, and never billed: %3 so far.")
                       .arg(name, since, moneyText(next.money(*used)))
                 : Text::tr("Any unbilled usage of %1 since %2 is given up, and never billed.")
                       .arg(name, since));
}

/// Returns whether there are any prorations.
bool notePendingItems(Draft& draft)
{
    const Subscription& subscription = draft.subject.held->subscription;
    Money prorations{0, draft.subject.currency()};
    Money others = prorations;
    bool hasProrations = false;
    for (const QJsonObject& item : draft.readIfAllowed(
             stripe::pendingItemsOf(subscription.customerId),
             Text::tr("The key may not read pending prorations. If there are any, they are dropped."))) {
        if (item[u"parent"][u"subscription_details"][u"subscription"] != subscription.id)
            continue;
        draft.dependOn(QJsonArray{item[u"id"], item[u"amount"]});
        hasProrations |= item[u"proration"].toBool();
        qint64& sum = item[u"proration"].toBool() ? prorations.minor : others.minor;
        sum = checkedSum(sum, item[u"amount"].toInteger()).value_or(sum);
    }
    if (prorations.minor > 0)
        draft.effect.notes << Text::tr("Pending prorations of %1 are given up, and never billed.")
                                  .arg(moneyText(prorations));
    if (prorations.minor < 0)
        draft.effect.notes << Text::tr(
                                  "Pending prorations are dropped, so the customer loses a credit of %1.")
                                  .arg(moneyText({-prorations.minor, prorations.currency}));
    if (others.minor != 0)
        draft.effect.notes << Text::tr(
                                  "Invoice items of %1 stay pending, and are billed only if the customer "
                                  "gets another invoice.")
                                  .arg(moneyText(others));
    return hasProrations;
}

bool countsUsage(const Subscription& subscription)
{
    return subscription.status != u"trialing" && subscription.status != u"paused";
}

} // namespace

void noteWhatEndingDrops(Draft& draft)
{
    const Subscription subscription = draft.subject.held->subscription;
    QList<SubscriptionItem> metered = subscription.items;
    metered.removeIf(
        [&](const SubscriptionItem& item) { return !item.price.metered || !countsUsage(subscription); });
    const Invoice next = metered.isEmpty() ? Invoice() : nextInvoice(draft);
    for (const SubscriptionItem& item : std::as_const(metered))
        noteDroppedUsage(draft, item, next);
    if (notePendingItems(draft) || !metered.isEmpty())
        draft.effect.notes << Text::tr(
            "Cancelling at the end of the period would put that on a last invoice.");
}

void noteUsageOfRemoved(Draft& draft, const SubscriptionItem& item)
{
    if (!item.price.metered || !countsUsage(draft.subject.held->subscription))
        return;
    if (stripe::hasFlexibleBilling(draft.subjectJson) && !stripe::hasUsageRecords(draft.subjectJson, item.id))
        draft.effect.notes << Text::tr("The usage of %1 up to now is billed with this change.")
                                  .arg(priceName(item.price, draft.subject.catalog));
    else
        noteDroppedUsage(draft, item, nextInvoice(draft));
}

} // namespace billhook
