#include "workbench/check/diagnosis.h"

#include "billing/versions/json_path.h"
#include "billing/words/words.h"

namespace billhook::workbench {
namespace {

QJsonObject objectIn(const QJsonObject& event)
{
    return valueAt(event, "data.object").toObject();
}

QString subscriptionIn(const QJsonObject& object)
{
    if (object[u"object"] == "subscription")
        return object[u"id"].toString();
    return valueAt(object, "parent.subscription_details.subscription")
        .toString(object[u"subscription"].toString());
}

QString priceIn(const QJsonObject& object)
{
    return valueAt(object, "items.data[0].price.id").toString();
}

bool isCast(const QString& priceId, const ScenarioPlans& plans)
{
    return std::ranges::any_of(plans.plans, [&](const Offer& offer) { return offer.price.id == priceId; });
}

/// Ids differ from one trial to the next, so subscriptions are told apart by number.
QString gistOf(const QJsonObject& event, const Script& script, const ScenarioPlans& plans)
{
    QStringList subscriptions;
    for (const QJsonObject& other : script.events)
        subscriptions << subscriptionIn(objectIn(other));
    subscriptions.removeAll(QString());
    subscriptions.removeDuplicates();

    const QJsonObject object = objectIn(event);
    const qsizetype number = subscriptions.indexOf(subscriptionIn(object)) + 1;
    const QString price = priceIn(object);
    QStringList parts{subscriptions.size() > 1 && number > 0 ? Text::tr("subscription %1").arg(number)
                                                             : QString(),
                      object[u"status"].toString(), object[u"payment_status"].toString(),
                      price.isEmpty() || isCast(price, plans) ? price : Text::tr("an unknown price")};
    if (object[u"cancel_at_period_end"].toBool() && object[u"status"] != "canceled")
        parts << "cancel_at_period_end";
    parts.removeAll(QString());
    return parts.join(", ");
}

struct LikelyCause {
    bool fits;
    const char* cause;
    QString advice;
};

/// The first that fits is the likeliest.
QList<LikelyCause> suspectsIn(const Failure& failure, const Script& script, const ScenarioPlans& plans,
                              bool isOldShape)
{
    const QList<TrialDelivery>& deliveries = failure.trial.deliveries;
    const qsizetype last = deliveries.isEmpty() ? -1 : deliveries.last().event;
    const QJsonObject event = script.events.value(last);
    const QJsonObject object = objectIn(event);
    const QString type = event[u"type"].toString();
    const Observation& look = failure.trace.observations.last();
    const Access& right = look.right;
    const QString paying = right.subscription ? right.subscription->subscription.id : QString();
    const bool givesLess = plans.app.tierRank(look.reported.tier) < plans.app.tierRank(right.tier);
    const bool isOfAnother = !subscriptionIn(object).isEmpty() && subscriptionIn(object) != paying;
    const bool isRefusal = failure.kind == Failure::Kind::Refusal;
    // A handler that asks Stripe meets the price whichever event it is sent.
    const bool hasUnknownPrice = std::ranges::count(script.scenario.steps.first(failure.trial.lastStep + 1),
                                                    Role::Unknown, &Step::plan)
                                 > 0;

    return {
        LikelyCause{
            failure.kind == Failure::Kind::Race, "race",
            Text::tr("The same events pass one at a time. Two of them read and write the user at once, "
                     "and the slower one wins. Handle one event at a time for each customer, under a "
                     "lock or in a transaction.")},
        LikelyCause{
            !failure.repeats, "unsteady",
            Text::tr("The same events passed when they were sent again. If the app queues its events, "
                     "give it longer with --wait.")},
        LikelyCause{
            failure.isOrderToBlame, "order",
            Text::tr("The same events pass in the order in which they happened, so the handler believes "
                     "whichever comes last. Stripe promises no order. Read the customer's subscriptions "
                     "from Stripe instead of trusting the payload.")},
        LikelyCause{std::ranges::count(deliveries, last, &TrialDelivery::event) > 1, "duplicate",
                    Text::tr("The same event came twice. Make handling it again change nothing, or remember "
                             "the ids of those that are done.")},
        LikelyCause{
            hasUnknownPrice, "unknown_price",
            Text::tr(
                "A price that the handler does not know changed the tier, or made it fail. Keep the tier as "
                "it is, or if the user has none yet, give what they bought. Answer 200, and tell someone.")},
        LikelyCause{
            isRefusal, "refusal",
            Text::tr("The handler fails on this event, so Stripe would retry it for three days. Look in "
                     "the app's log. If it calls Stripe, its client must point at the sandbox.")},
        LikelyCause{
            !look.reported.knowsUser, "no_user",
            Text::tr("The app has nothing at all for this user. If it only updates users that it knows, "
                     "give --create-user. Otherwise check the status address and its path.")},
        LikelyCause{
            look.reported.tier.isEmpty(), "unknown_word",
            Text::tr("That is not a tier, plan or price of %1. Check the status path, or the app's tiers.")
                .arg(plans.app.name)},
        LikelyCause{givesLess && isOfAnother && !paying.isEmpty(), "resubscription",
                    Text::tr("An event about the old subscription took away what the new one gives. Work out "
                             "the tier from all of the customer's subscriptions.")},
        LikelyCause{
            !givesLess && (object[u"payment_status"] == "unpaid" || object[u"status"] == "incomplete"),
            "unpaid",
            Text::tr("The handler gives access before the money has come. Check payment_status and the "
                     "subscription's status, and handle checkout.session.async_payment_succeeded.")},
        LikelyCause{givesLess && right.state == State::Grace, "arrears",
                    Text::tr("A failed renewal ends access at once, while Stripe is still retrying. Treat "
                             "past_due as paid, and end access when the subscription ends.")},
        LikelyCause{givesLess && right.endsAt().has_value(), "early_end",
                    Text::tr("A cancellation ends access at once, though the period is paid. Wait for "
                             "customer.subscription.deleted.")},
        LikelyCause{givesLess && right.state == State::Trialing, "trial",
                    Text::tr("A trial gives nothing. Treat the status trialing like active, and handle %1.")
                        .arg(type)},
        LikelyCause{givesLess && right.isFounder, "founder_price",
                    Text::tr("The handler does not know the founder price. Map it to the plan's tier.")},
        LikelyCause{right.state == State::Paused, "paused",
                    Text::tr("A paused subscription still gives access. Give the tier only for the statuses "
                             "trialing, active and past_due.")},
        LikelyCause{
            isOldShape && object[u"status"] != "canceled", "old_shape",
            Text::tr("Before 2025-03-31, some fields were elsewhere: an invoice's subscription, and a "
                     "subscription's period. Try again in the current shape to be sure.")},
        LikelyCause{true, "unhandled",
                    Text::tr("The handler makes too little of %1. Check that it handles that type, finds the "
                             "user, and takes the tier from the subscription's present price and status.")
                        .arg(type)}};
}

QString symptomOf(const Failure& failure)
{
    const Observation& look = failure.trace.observations.last();
    if (look.agrees || failure.kind == Failure::Kind::Refusal) {
        const DeliveryAttempt answer = failure.kind == Failure::Kind::Refusal
                                           ? failure.trace.answers.last()
                                           : failure.trace.answers.value(failure.trace.refused.value(0));
        return Text::tr("The handler would not take an event in four tries: %1.").arg(answerText(answer));
    }
    return Text::tr("The app says %1. The right tier is %2 (%3).")
        .arg(look.reported.text(), look.right.tier, inSentence(stateText(look.right.state)));
}

} // namespace

CheckResult describeFailure(const Failure& failure, const Script& script, const ScenarioPlans& plans,
                            bool isOldShape)
{
    CheckResult result{.mark = Mark::Failed, .message = symptomOf(failure)};
    if (const Observation& look = failure.trace.observations.last(); failure.kind != Failure::Kind::Refusal) {
        result.believed = look.reported.word;
        result.right = look.right.tier;
    }
    for (const Step& step : script.scenario.steps.first(failure.trial.lastStep + 1))
        result.steps << plans.textOf(step);
    for (qsizetype i = 0; i < failure.trial.deliveries.size(); ++i) {
        const qsizetype number = failure.trial.deliveries[i].event;
        const QJsonObject& event = script.events[number];
        result.sequence << SentEvent{number + 1, event[u"type"].toString(), gistOf(event, script, plans),
                                     failure.trace.answers.value(i).status};
    }
    const QList<LikelyCause> suspects = suspectsIn(failure, script, plans, isOldShape);
    const LikelyCause& likeliest = *std::ranges::find(suspects, true, &LikelyCause::fits);
    result.cause = likeliest.cause;
    result.advice = likeliest.advice;
    return result;
}

} // namespace billhook::workbench
