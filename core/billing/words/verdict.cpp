#include "billing/words/verdict.h"

#include "base/error.h"
#include "billing/words/words.h"

namespace billhook {
namespace {

QString arrearsCause(const SubscriptionState& held, const App* app)
{
    const Arrears& arrears = *held.arrears;
    QStringList sentences;
    if (arrears.invoice && arrears.since)
        sentences << (arrears.invoice->attempts > 0
                          ? Text::tr("The payment of %1 failed on %2.")
                          : Text::tr("An invoice of %1 has been past due since %2."))
                         .arg(moneyText(arrears.invoice->money(arrears.invoice->amountDue)),
                              dayText(*arrears.since));
    else
        sentences << Text::tr("A payment is past due.");
    if (app && app->graceDays)
        sentences << Text::tr("%1 allows %n day(s) of grace.", nullptr, static_cast<int>(*app->graceDays))
                         .arg(app->name);
    if (arrears.invoice && arrears.invoice->nextAttempt)
        sentences << Text::tr("Stripe's next try is set for %1.").arg(dayText(*arrears.invoice->nextAttempt));
    return sentences.join(' ');
}

QString activeCause(const SubscriptionState& held)
{
    if (held.endsAt)
        return Text::tr("The subscription is cancelled, and will not renew.");
    if (held.subscription.collectionPaused)
        return Text::tr("The subscription is active, with collection paused.");
    return held.periodEnd ? Text::tr("The subscription is active, for a period that runs to %1.")
                                .arg(dayText(*held.periodEnd))
                          : Text::tr("The subscription is active.");
}

QString endedCause(const SubscriptionState& held)
{
    if (held.customerDeleted)
        return Text::tr("The customer was deleted in Stripe.");
    const MaybeInstant ended = held.subscription.endedAt ? held.subscription.endedAt : held.endsAt;
    return ended ? Text::tr("The subscription ended on %1.").arg(dayText(*ended))
                 : Text::tr("The subscription has ended.");
}

QString causeOf(const SubscriptionState& held, const App* app)
{
    const Subscription& stripe = held.subscription;
    if (held.isRunningUnpaid())
        return Text::tr("The first payment failed, although Stripe keeps the subscription active.");
    if (held.declinedChange && givesAccess(held.state))
        return Text::tr("The payment for a change of plan was declined, so what was paid for stays.");
    switch (held.state) {
    case State::Trialing:
        return stripe.trialEnd ? Text::tr("The trial runs to %1.").arg(dayText(*stripe.trialEnd))
                               : Text::tr("The trial is running.");
    case State::Active:
        return activeCause(held);
    case State::Grace:
    case State::Lapsed:
        return held.arrears ? arrearsCause(held, app)
                            : Text::tr("Stripe has stopped trying to collect the renewal.");
    case State::Paused:
        return Text::tr("The subscription is paused.");
    case State::Ended:
        return endedCause(held);
    case State::None:
        break;
    }
    return stripe.status.startsWith(u"incomplete")
               ? Text::tr("The first payment has not gone through.")
               : Text::tr("The status \"%1\" grants nothing.").arg(stripe.status);
}

/// `renews 24 Jan`. Empty if that is not what comes next.
QString comingText(const SubscriptionState& held)
{
    if (held.state == State::Trialing)
        return held.subscription.trialEnd
                   ? Text::tr("trial ends %1").arg(dayOfYearText(*held.subscription.trialEnd))
                   : Text::tr("on trial");
    if (held.subscription.collectionPaused)
        return Text::tr("payments paused");
    const bool isYearly = held.planItem && held.planItem->price.interval == u"year";
    return held.periodEnd ? Text::tr("renews %1")
                                .arg(isYearly ? dayText(*held.periodEnd) : dayOfYearText(*held.periodEnd))
                          : QString();
}

QString dotted(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(" · ");
}

/// For a subscription that belongs to no app, and so has no tier to be named by.
QString productHeadlineOf(const SubscriptionState& held)
{
    if (!givesAccess(held.state))
        return Text::tr("Not subscribed");
    const QString product =
        held.productName.isEmpty() && held.planItem ? held.planItem->price.id : held.productName;
    if (held.endsAt)
        return Text::tr("Keeps %1 until %2").arg(product, momentText(*held.endsAt));
    if (held.state == State::Grace)
        return Text::tr("Keeps %1 while Stripe retries").arg(product);
    return dotted({product, comingText(held)});
}

QString headlineOf(const App* app, const QString& tier, State state, MaybeInstant until,
                   const QString& coming)
{
    if (!app)
        return Text::tr("Not subscribed");
    if (!givesAccess(state) || tier.isEmpty() || tier == app->freeTier().id)
        return dotted({app->name, Text::tr("%1 plan").arg(app->freeTier().name)});
    if (until)
        return Text::tr("Keeps %1 until %2").arg(app->tierName(tier), momentText(*until));
    if (state == State::Grace)
        return Text::tr("Keeps %1 while Stripe retries").arg(app->tierName(tier));
    return dotted({app->name, Text::tr("%1 plan").arg(app->tierName(tier)), coming});
}

QString causeWithoutAccess(const Holdings& holdings, const App* app)
{
    if (holdings.pendingPaymentFor())
        return Text::tr("A checkout is complete, but its payment has not settled.");
    if (!holdings.checkouts.isEmpty()) {
        return holdings.checkouts.last().checkout.isPaid()
                   ? Text::tr(
                       "A checkout is paid, but gives no tier, and its subscription has not been seen.")
                   : Text::tr("A checkout is complete, but its payment has not settled.");
    }
    const auto wasForLife = [](const Purchase& purchase) { return !purchase.tier.isEmpty(); };
    if (std::ranges::any_of(holdings.purchases, wasForLife))
        return Text::tr("A lifetime plan was bought, but its payment was refunded or lost in a dispute.");
    if (!holdings.subscriptions.isEmpty())
        return causeOf(holdings.subscriptions.last(), app);
    return Text::tr("No subscription has been seen.");
}

} // namespace

Verdict verdictOn(const SubscriptionState& subscription, const Apps& apps)
{
    const App* app = findApp(apps, subscription.owner.appId);
    const MaybeInstant until = earliest(subscription.graceUntil, subscription.endsAt);
    Verdict verdict{
        app ? headlineOf(app, subscription.tier, subscription.state, until, comingText(subscription))
            : productHeadlineOf(subscription),
        causeOf(subscription, app)};
    if (givesAccess(subscription.state) && !subscription.unknownPrices.isEmpty())
        verdict.cause += ' ' + Text::tr("It has a price that no plan lists.");
    return verdict;
}

Verdict verdictOn(const Access& access, const Holdings& holdings, const Apps& apps)
{
    if (access.subscription)
        return verdictOn(*access.subscription, apps);
    const App* app = findApp(apps, access.appId);
    const QString headline = headlineOf(app, access.tier, access.state, access.endsAt(),
                                        access.lifetime ? Text::tr("for life") : QString());
    if (access.checkout)
        return {headline, Text::tr("The checkout is paid. Its subscription has not been seen yet.")};
    if (access.lifetime)
        return {headline, Text::tr("It was bought once, for life.")};
    if (access.grant)
        return {headline, Text::tr("Support granted it: %1").arg(access.grant->reason)};
    return {headline, causeWithoutAccess(holdings, app)};
}

} // namespace billhook
