#include "fixes/actions/plans.h"

#include "billing/offers.h"
#include "billing/price_lookup.h"
#include "billing/words/words.h"
#include "fixes/actions/subscription_draft.h"
#include "selling/checkout.h"
#include "stripe/reads.h"

namespace billhook {
namespace {

FixOption atPeriodEndOption()
{
    return {"at-period-end", Text::tr("Wait for the end of the period, with no proration"),
            FixOption::Type::Flag};
}

bool haveSameInterval(const Price& a, const Price& b)
{
    return a.interval == b.interval && a.intervalCount == b.intervalCount;
}

/// A tier's name means its price in the subscription's own currency and interval, if it has one.
QString planNearest(const QString& name, const App& app, const Catalog& catalog, const Price& present)
{
    if (app.plan(name) || !app.tier(name))
        return name;
    QList<Offer> offers = offersOf(app, catalog);
    offers.removeIf([&](const Offer& offer) {
        return offer.kind != OfferKind::Plan || offer.tier != name || offer.isFounder
               || offer.price.currency != present.currency;
    });
    const auto alike = std::ranges::find_if(
        offers, [&](const Offer& offer) { return haveSameInterval(offer.price, present); });
    if (offers.isEmpty())
        return planMeantBy(name, app, catalog);
    return alike == offers.end() ? offers.first().price.id : alike->price.id;
}

/// A schedule can only be made from the subscription as it is, and be given its next phase after that.
void scheduleNewPrice(Draft& draft, const Price& price)
{
    const SubscriptionState& held = *draft.subject.held;
    const SubscriptionItem item = *held.planItem;
    if (held.endsAt)
        throw Error(Text::tr("The subscription is set to cancel. Undo that first."));

    stripe::Request rehearsal =
        stripe::changeItems(draft.subject.id, {stripe::itemParams(item.id, price.id, item.quantity)}, {});
    // A new interval is previewed as of today, when a discount that ends sooner would still count.
    const QJsonValue discountEnds = draft.subjectJson.value(u"discounts")[0][u"end"];
    if (discountEnds.isDouble() && fromUnix(discountEnds.toInteger()) <= item.period.end)
        rehearsal.params["discounts"] = "";
    if (!haveSameInterval(price, item.price) && held.subscription.status != u"trialing")
        rehearsal.params["billing_cycle_anchor"] = QJsonObject{{"type", "now"}};
    showBill(draft, rehearsal, item.period.end);
    draft.dependOn(price.id);

    const auto step = [id = draft.subject.id, item, price](FixExecution& execution) {
        const QJsonObject schedule = execution.write(stripe::createSchedule(id));
        const bool restartsPeriod = !haveSameInterval(price, item.price);
        try {
            execution.write(
                stripe::marked(stripe::addNextPhase(schedule, item.price.id, price, restartsPeriod),
                               stripe::Mark{execution.entry.id}));
        } catch (const stripe::RequestError& error) {
            if (error.isRefusal())
                execution.write(stripe::releaseSchedule(schedule[u"id"].toString()));
            throw;
        }
    };
    draft.then(step, toJson(stripe::Trace{stripe::schedulesOf(draft.subject.customer.id)}));
}

void proposePrice(Draft& draft, const PriceQuote& quote, const Catalog& catalog)
{
    const SubscriptionState& held = *draft.subject.held;
    const SubscriptionItem item = *held.planItem;
    const App& app = *draft.subject.app();
    if (!quote.price || quote.tier.isEmpty() || quote.price->interval.isEmpty() || quote.price->metered)
        throw Error(Text::tr("%1 is no plan that Stripe can bill.").arg(quote.priceId));
    const Price& price = *quote.price;
    if (price.id == item.price.id)
        throw Error(Text::tr("The subscription is already on this price."));

    const bool waits = draft.flag("at-period-end");
    const QString plan = itemText(price, item.quantity, catalog);
    draft.effect.headline =
        waits ? Text::tr("Change to %1, on %2").arg(plan, dayText(item.period.end.value_or(draft.at)))
              : Text::tr("Change to %1, now").arg(plan);
    draft.show(Text::tr("Plan"), itemText(item.price, item.quantity, catalog), plan);
    draft.show(Text::tr("Tier"), app.tierName(held.tier), app.tierName(quote.tier));

    // Stripe would preview a later invoice with the old schedule still in force.
    const bool billsNow = !waits && held.subscription.status != u"trialing";
    if (!billsNow)
        leaveSchedule(draft, IfScheduled::Refuse);
    if (waits)
        scheduleNewPrice(draft, price);
    else
        proposeItems(draft, {stripe::itemParams(item.id, price.id, item.quantity.value_or(1))},
                     !haveSameInterval(price, item.price));

    // Only after the charge, so that a declined card leaves what was scheduled as it is.
    if (billsNow)
        leaveSchedule(draft, IfScheduled::Drop);
    if (held.isFounder && !quote.isFounder)
        draft.effect.notes << Text::tr("The new plan has no founder price, so the founder rate ends.");
    if (const Plan* limited = app.plan(quote.planId); limited && limited->firstSubscribers)
        draft.effect.notes
            << Text::tr("The plan is for the first %1 subscribers. A fix is not held to that limit.")
                   .arg(*limited->firstSubscribers);
}

void proposePlan(Draft& draft)
{
    const SubscriptionState& held = *draft.subject.held;
    const App& app = *draft.subject.app();
    const Catalog catalog = catalogWithPlan(draft, draft.text("plan"));
    const PriceRequest wanted{.plan = planNearest(draft.text("plan"), app, catalog, held.planItem->price),
                              .isFounder = held.isFounder};
    proposePrice(draft, lookUpPrice(app, wanted, catalog, draft.at), catalog);
}

QString obstacleToFounderPrice(const Subject& subject)
{
    if (QString obstacle = obstacleToPlan(subject); !obstacle.isEmpty())
        return obstacle;
    if (subject.held->isFounder)
        return Text::tr("It is already on a founder price.");
    const Plan* plan = subject.app()->planWithPrice(subject.held->planItem->price.id);
    return plan && !plan->founderPrice.isEmpty() ? QString() : Text::tr("Its plan has no founder price.");
}

void proposeFounderPrice(Draft& draft)
{
    const App& app = *draft.subject.app();
    const QString plan = app.planWithPrice(draft.subject.held->planItem->price.id)->id;
    const Catalog catalog = catalogWithPlan(draft, plan);
    proposePrice(draft, lookUpPrice(app, {.plan = plan, .isFounder = true}, catalog, draft.at), catalog);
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

QString obstacleToPlan(const Subject& subject)
{
    return subject.app() ? obstacleToChange(subject) : obstacleOfNoApp(subject);
}

QString obstacleOfNoApp(const Subject& subject)
{
    return subject.app() ? QString() : Text::tr("It belongs to no app.");
}

Choices planChoices(store::Database& db, const Subject& subject)
{
    const Catalog catalog = store::wholeCatalog(db);
    const SubscriptionItem present =
        subject.held ? subject.held->planItem.value_or(SubscriptionItem()) : SubscriptionItem();
    const bool isFounder = subject.held ? subject.held->isFounder : subject.access.isFounder;
    Choices choices;
    for (const Offer& offer : subject.app() ? offersOf(*subject.app(), catalog) : QList<Offer>()) {
        const Plan* plan = subject.app()->plan(offer.listedAs);
        const bool wantsFounder = isFounder && plan && !plan->founderPrice.isEmpty();
        if (offer.kind == OfferKind::Plan && offer.isFounder == wantsFounder
            && offer.price.id != present.price.id
            && (!subject.held || offer.price.currency == present.price.currency))
            choices << Choice{plan ? plan->id : offer.price.id, itemText(offer.price, {}, catalog)};
    }
    return choices;
}

Catalog catalogWithPlan(Draft& draft, const QString& plan)
{
    fetchListedPrices(draft.context.stripe(), unmirroredPrices(draft.db(), *draft.subject.app(), plan));
    return store::wholeCatalog(draft.db());
}

QList<Fix> planFixes()
{
    const FixOption plan{"plan", Text::tr("Plan"), FixOption::Type::OneOf, FixOption::Required, planChoices};
    return {Fix{"change-plan",
                Text::tr("Change plan"),
                Text::tr("changed the plan"),
                Target::Subscription,
                {plan, atPeriodEndOption()},
                obstacleToPlan,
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
