#include "billing/sales/offers.h"
#include "fixes/actions/price_choices.h"
#include "fixes/actions/subscription_draft.h"
#include "fixes/actions/unbilled.h"

namespace billhook {
namespace {

constexpr qint64 mostOfAnItem = 999'999;

const SubscriptionItem* itemWithPrice(const Subject& subject, const QString& priceId)
{
    const QList<SubscriptionItem>& items = subject.held->subscription.items;
    const auto found =
        std::ranges::find(items, priceId, [](const SubscriptionItem& item) { return item.price.id; });
    return found == items.end() ? nullptr : &*found;
}

const SubscriptionItem& requireItem(const Subject& subject, const QString& priceId)
{
    const SubscriptionItem* item = itemWithPrice(subject, priceId);
    if (!item)
        throw Error(Text::tr("The subscription has no item with the price %1.").arg(priceId));
    return *item;
}

/// The plan comes first.
Choices heldItems(const Subject& subject, const std::function<bool(const SubscriptionItem&)>& isWanted)
{
    Choices choices;
    for (const SubscriptionItem& item : subject.held->subscription.items) {
        if (isWanted(item))
            choices.insert(item == subject.held->planItem ? 0 : choices.size(),
                           Choice{item.price.id,
                                  itemText(item.price, item.quantity, subject.catalog, subject.currency())});
    }
    return choices;
}

Choices countedItems(store::Database&, const Subject& subject)
{
    return heldItems(subject, [](const SubscriptionItem& item) { return !item.price.metered; });
}

Choices heldAddOns(store::Database&, const Subject& subject)
{
    return heldItems(subject, [&](const SubscriptionItem& item) { return item != subject.held->planItem; });
}

void proposeQuantity(Draft& draft)
{
    const Subject& subject = draft.subject;
    const SubscriptionItem item =
        draft.flag("price") ? requireItem(subject, draft.text("price")) : *subject.held->planItem;
    const qint64 quantity = draft.count("quantity", mostOfAnItem).value();
    if (item.price.metered)
        throw Error(Text::tr("A metered price has no quantity."));
    if (item.quantity == quantity)
        throw Error(Text::tr("The quantity is already %1.").arg(quantity));
    draft.effect.headline =
        Text::tr("Change to %1").arg(itemText(item.price, quantity, subject.catalog, subject.currency()));
    draft.show(Text::tr("Quantity"), QString::number(item.quantity.value_or(1)), QString::number(quantity));
    leaveSchedule(draft, IfScheduled::Refuse);
    proposeItems(draft, {stripe::itemParams(item.id, {}, quantity)});
}

void proposeAdding(Draft& draft)
{
    if (itemWithPrice(draft.subject, draft.text("price")))
        throw Error(Text::tr("The subscription already has this price. Change its quantity instead."));
    const Price price = addOnNamed(draft, draft.text("price"));
    const bool isAlike = haveSameInterval(price, draft.subject.held->planItem->price);
    if (!isAlike && !stripe::hasFlexibleBilling(draft.subjectJson))
        throw Error(
            Text::tr("In classic billing, all items share one interval, and %1 has another.").arg(price.id));
    const std::optional<qint64> quantity =
        price.metered ? std::nullopt : std::optional(draft.count("quantity", mostOfAnItem).value_or(1));
    const QString text = itemText(price, quantity, store::wholeCatalog(draft.db()), draft.subject.currency());
    draft.effect.headline = Text::tr("Add %1").arg(text);
    draft.show(Text::tr("Add-on"), {}, text);
    leaveSchedule(draft, IfScheduled::Refuse);
    proposeItems(draft, {stripe::itemParams({}, price.id, quantity)});
}

void proposeRemoving(Draft& draft)
{
    const SubscriptionItem item = requireItem(draft.subject, draft.text("price"));
    if (item == draft.subject.held->planItem)
        throw Error(Text::tr("That is the plan itself. Change the plan, or cancel."));
    const QString text = itemText(item.price, item.quantity, draft.subject.catalog, draft.subject.currency());
    draft.effect.headline = Text::tr("Remove %1").arg(text);
    draft.show(Text::tr("Add-on"), text, {});
    leaveSchedule(draft, IfScheduled::Refuse);
    proposeItems(draft, {stripe::itemRemoval(draft.subjectJson, item.id)});
    noteUsageOfRemoved(draft, item);
}

QString obstacleToRemoving(const Subject& subject)
{
    return subject.held->subscription.items.size() > 1 ? obstacleToChange(subject)
                                                       : Text::tr("It has no add-on.");
}

} // namespace

QList<Fix> itemFixes()
{
    using enum FixOption::Type;
    const QString quantity = Text::tr("Quantity");
    const QString addOn = Text::tr("Add-on");
    return {Fix{"change-quantity",
                Text::tr("Change quantity"),
                Text::tr("changed a quantity"),
                Target::Subscription,
                {FixOption{"price", Text::tr("Item"), OneOf, FixOption::Optional, countedItems},
                 FixOption{"quantity", quantity, Count, FixOption::Required}},
                obstacleToChange,
                proposeQuantity},
            Fix{"add-addon",
                Text::tr("Add an add-on"),
                Text::tr("added an add-on"),
                Target::Subscription,
                {FixOption{"price", addOn, OneOf, FixOption::Required, addOnChoices},
                 FixOption{"quantity", quantity, Count}},
                obstacleToChange,
                proposeAdding},
            Fix{"remove-addon",
                Text::tr("Remove an add-on"),
                Text::tr("removed an add-on"),
                Target::Subscription,
                {FixOption{"price", addOn, OneOf, FixOption::Required, heldAddOns}},
                obstacleToRemoving,
                proposeRemoving}};
}

} // namespace billhook
