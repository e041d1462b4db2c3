#include "billing/sales/offers.h"
#include "billing/sales/price_lookup.h"
#include "billing/words/words.h"
#include "fixes/actions/price_choices.h"
#include "fixes/actions/scheduling.h"
#include "fixes/actions/subscription_draft.h"
#include "fixes/actions/unbilled.h"

namespace billhook {
namespace {

FixOption atPeriodEndOption()
{
    return {"at-period-end", Text::tr("Wait for the end of the period, with no proration"),
            FixOption::Type::Flag};
}

/// A tier's name means its price in the subscription's own currency and interval, if it has one.
QString planNearest(const QString& name, const Subject& subject, const Catalog& catalog)
{
    const App& app = *subject.app();
    if (app.plan(name) || !app.tier(name))
        return name;
    QList<Offer> offers = offersOf(app, catalog);
    offers.removeIf([&](const Offer& offer) {
        return offer.kind != OfferKind::Plan || offer.tier != name || offer.isFounder
               || offer.price.interval.isEmpty() || !isSoldIn(offer.price, subject.currency());
    });
    const auto alike = std::ranges::find_if(offers, [&](const Offer& offer) {
        return haveSameInterval(offer.price, subject.held->planItem->price);
    });
    if (offers.isEmpty())
        return planMeantBy(name, app, catalog);
    return alike == offers.end() ? offers.first().price.id : alike->price.id;
}

/// Only flexible billing lets the other items keep an interval that the plan leaves.
void checkOtherItems(Draft& draft, const Price& price, bool waits)
{
    const SubscriptionItem& plan = *draft.subject.held->planItem;
    for (const SubscriptionItem& other : std::as_const(draft.subject.held->subscription.items)) {
        if (other.id == plan.id || haveSameInterval(price, plan.price))
            continue;
        const QString text =
            itemText(other.price, other.quantity, draft.subject.catalog, draft.subject.currency());
        if (waits && other.period.end > plan.period.end)
            throw Error(
                Text::tr("A new interval restarts every period, and %1 is paid until %2. Change the plan "
                         "now instead, which credits that time.")
                    .arg(text, dayText(*other.period.end)));
        if (haveSameInterval(price, other.price))
            continue;
        if (!stripe::hasFlexibleBilling(draft.subjectJson))
            throw Error(
                Text::tr("In classic billing, all items share one interval. Remove %1 first.").arg(text));
        draft.effect.notes << Text::tr("This keeps its own interval: %1.").arg(text);
    }
}

/// A subscription of no app joins the app that sells its new price.
void showTier(Draft& draft, const Price& price, const Catalog& catalog)
{
    const SubscriptionState& held = *draft.subject.held;
    const App* app =
        draft.subject.app() ? draft.subject.app() : findApp(catalog.apps, catalog.appIdOf(price));
    if (!app)
        return;
    draft.show(Text::tr("Tier"), app->tierName(held.tier), app->tierName(catalog.tierOf(price, *app)));
    if (!draft.subject.app())
        draft.effect.notes << Text::tr("The subscription then belongs to %1.").arg(app->name);
    if (held.isFounder && !catalog.isFounderPrice(price, app))
        draft.effect.notes << Text::tr("The new plan has no founder price, so the founder rate ends.");
    if (const Plan* limited = app->planWithPrice(price.id); limited && limited->firstSubscribers)
        draft.effect.notes
            << Text::tr("The plan is for the first %1 subscribers. A fix is not held to that limit.")
                   .arg(*limited->firstSubscribers);
}

void proposeWithoutProration(Draft& draft, const QJsonArray& items, bool restartsPeriod)
{
    const QString& id = draft.subject.id;
    proposeChange(draft,
                  restartsPeriod ? stripe::restartWithItems(id, items) : stripe::changeItems(id, items, {}));
    draft.effect.notes
        << (restartsPeriod
                ? Text::tr("A new billing period begins now, and the rest of the old one is not credited.")
                : Text::tr("The rest of this period is neither charged nor credited."));
}

void proposePrice(Draft& draft, const Price& price)
{
    const Catalog catalog = store::wholeCatalog(draft.db());
    const SubscriptionItem item = *draft.subject.held->planItem;
    const bool waits = draft.flag("at-period-end");
    if (waits && draft.flag("no-proration"))
        throw Error(Text::tr("Choose either now or the end of the period. Waiting is never prorated."));
    const QString plan = itemText(price, item.quantity, catalog, draft.subject.currency());
    draft.effect.headline =
        waits ? Text::tr("Change to %1, on %2").arg(plan, dayText(item.period.end.value_or(draft.at)))
              : Text::tr("Change to %1, now").arg(plan);
    draft.show(Text::tr("Plan"), itemText(item.price, item.quantity, catalog, draft.subject.currency()),
               plan);
    showTier(draft, price, catalog);
    checkOtherItems(draft, price, waits);

    if (waits)
        return scheduleNewPrice(draft, price);

    const bool isOnTrial = draft.subject.held->subscription.status == u"trialing";
    const bool skipsProration = draft.flag("no-proration") && !isOnTrial;
    const bool restartsPeriod = !haveSameInterval(price, item.price);
    // Stripe would preview a later invoice with the old schedule still in force.
    const bool billsNow = !isOnTrial && (!skipsProration || restartsPeriod);
    if (!billsNow)
        leaveSchedule(draft, IfScheduled::Refuse);
    const QJsonArray items = stripe::itemReplacement(draft.subjectJson, item, price);
    if (skipsProration)
        proposeWithoutProration(draft, items, restartsPeriod);
    else
        proposeItems(draft, items, restartsPeriod);
    noteUsageOfRemoved(draft, item);
    // Only after the charge, so that a declined card leaves what was scheduled as it is.
    if (billsNow)
        leaveSchedule(draft, IfScheduled::Drop);
}

void proposeAppsPlan(Draft& draft, const PriceRequest& wanted, const Catalog& catalog)
{
    const PriceQuote quote = lookUpPrice(*draft.subject.app(), wanted, catalog, draft.at);
    if (quote.price)
        requireRecurring(*quote.price, catalog);
    if (!quote.price || quote.tier.isEmpty() || quote.price->metered)
        throw Error(Text::tr("%1 is not a plan that Stripe can bill.").arg(quote.priceId));
    if (quote.priceId == draft.subject.held->planItem->price.id)
        throw Error(Text::tr("The subscription is already on this price."));
    proposePrice(draft, *quote.price);
}

void proposePlan(Draft& draft)
{
    QString name = draft.text("plan");
    if (!draft.subject.app())
        return proposePrice(draft, accountPlanNamed(draft, name));
    if (!draft.subject.app()->plan(name) && !draft.subject.app()->tier(name))
        name = idOfPrice(draft, name);
    const Catalog catalog = catalogWithPlan(draft, name);
    proposeAppsPlan(
        draft,
        {.plan = planNearest(name, draft.subject, catalog), .isFounder = draft.subject.held->isFounder},
        catalog);
}

QString obstacleToFounderPrice(const Subject& subject)
{
    if (!subject.app())
        return subject.catalog.apps.isEmpty() ? obstacleOfNoApps(subject) : Text::tr("It belongs to no app.");
    if (QString obstacle = obstacleToChange(subject); !obstacle.isEmpty())
        return obstacle;
    if (subject.held->isFounder)
        return Text::tr("It is already on a founder price.");
    const Plan* plan = subject.app()->planWithPrice(subject.held->planItem->price.id);
    return plan && !plan->founderPrice.isEmpty() ? QString() : Text::tr("Its plan has no founder price.");
}

void proposeFounderPrice(Draft& draft)
{
    const QString plan = draft.subject.app()->planWithPrice(draft.subject.held->planItem->price.id)->id;
    proposeAppsPlan(draft, {.plan = plan, .isFounder = true}, catalogWithPlan(draft, plan));
}

QString obstacleToDropping(const Subject& subject)
{
    return subject.held->subscription.scheduleId.isEmpty() ? Text::tr("No change is scheduled.") : QString();
}

void proposeDropping(Draft& draft)
{
    draft.effect.headline = Text::tr("Drop the scheduled change");
    leaveSchedule(draft, IfScheduled::Drop);
    draft.effect.notes << Text::tr("The subscription goes on as it is now.");
}

} // namespace

QList<Fix> planFixes()
{
    const FixOption plan{"plan", Text::tr("Plan"), FixOption::Type::OneOf, FixOption::Required, planChoices};
    return {Fix{"change-plan",
                Text::tr("Change plan"),
                Text::tr("changed the plan"),
                Target::Subscription,
                {plan, atPeriodEndOption(),
                 FixOption{"no-proration",
                           Text::tr("Change now, with no charge or credit for the rest of the period"),
                           FixOption::Type::Flag}},
                obstacleToChange,
                proposePlan},
            Fix{"founder-price",
                Text::tr("Move to the founder price"),
                Text::tr("gave the founder price"),
                Target::Subscription,
                {atPeriodEndOption()},
                obstacleToFounderPrice,
                proposeFounderPrice},
            Fix{"drop-scheduled",
                Text::tr("Drop the scheduled change"),
                Text::tr("dropped a scheduled change"),
                Target::Subscription,
                {},
                obstacleToDropping,
                proposeDropping}};
}

} // namespace billhook
