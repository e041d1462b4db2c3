#include "fixes/migration/price_move.h"

#include "billing/words/words.h"
#include "fixes/actions/price_choices.h"
#include "fixes/actions/scheduling.h"
#include "fixes/actions/subscription_draft.h"
#include "store/customer_records.h"
#include "stripe/changes.h"

namespace billhook {
namespace {

Price priceToMove(Draft& draft, const QString& option)
{
    const QString id = idOfPrice(draft, draft.text(option));
    Price price = store::wholeCatalog(draft.db()).prices.value(id);
    if (price.id.isEmpty())
        throw Error(Text::tr("Stripe has no price %1.").arg(id));
    return price;
}

void proposePriceMove(Draft& draft)
{
    const Price from = priceToMove(draft, "from");
    const Price to = priceToMove(draft, "to");
    const bool schedules = !draft.flag("no-schedule");
    requireMigratable(from, to, schedules);

    const SubscriptionState held = *draft.subject.held;
    const QString& scheduleId = held.subscription.scheduleId;
    const QJsonObject schedule =
        scheduleId.isEmpty() ? QJsonObject() : draft.reread({scheduleId, Kind::Schedule});
    if (const auto exclusion = exclusionOf(held, stripe::comingChangeIn(schedule), from, to))
        throw Error(exclusionText(*exclusion) + '.');

    const SubscriptionItem item = *itemWithPrice(held.subscription, from.id);
    const Catalog catalog = store::wholeCatalog(draft.db());
    const QString after = itemText(to, item.quantity, catalog, draft.subject.currency());
    draft.effect.headline = Text::tr("Move to %1, from the renewal on %2")
                                .arg(after, dayText(item.period.end.value_or(draft.at)));
    draft.show(item.id == held.planItem->id ? Text::tr("Plan") : Text::tr("Add-on"),
               itemText(from, item.quantity, catalog, draft.subject.currency()), after);
    if (schedules) {
        // The item that is scheduled may be an add-on.
        draft.subject.held->planItem = item;
        return scheduleNewPrice(draft, to);
    }

    const stripe::Request change =
        stripe::changeItems(draft.subject.id, stripe::itemReplacement(draft.subjectJson, item, to), {});
    leaveSchedule(draft, IfScheduled::Refuse);
    proposeChange(draft, change);
}

} // namespace

FixRequest moveRequest(const PriceMigration& migration, const QString& subscriptionId)
{
    FixRequest request{migratePriceAction, subscriptionId, {{"from", migration.from}, {"to", migration.to}}};
    if (!migration.schedules)
        request.options["no-schedule"] = "true";
    return request;
}

PriceMigration migrationIn(const FixRequest& move)
{
    return {move.options.value("from"), move.options.value("to"), !move.options.contains("no-schedule")};
}

std::optional<Exclusion> mirroredExclusionOf(store::Database& db, const SubscriptionState& held,
                                             const Price& from, const Price& to)
{
    const QString& scheduleId = held.subscription.scheduleId;
    const auto schedule = scheduleId.isEmpty() ? std::nullopt : store::findNewest(db, scheduleId);
    return exclusionOf(held, schedule ? stripe::comingChangeIn(schedule->json) : std::nullopt, from, to);
}

QList<Fix> migrationFixes()
{
    using enum FixOption::Type;
    return {
        Fix{migratePriceAction,
            Text::tr("Move to a new price"),
            Text::tr("moved the subscription to a new price"),
            Target::Subscription,
            {FixOption{"from", Text::tr("Old price"), OneOf, FixOption::Required},
             FixOption{"to", Text::tr("New price"), OneOf, FixOption::Required},
             FixOption{"no-schedule",
                       Text::tr("Change the price now with no proration, instead of scheduling it"), Flag}},
            nullptr,
            proposePriceMove}};
}

} // namespace billhook
