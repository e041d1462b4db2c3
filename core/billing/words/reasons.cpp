#include "billing/words/reasons.h"

#include "base/error.h"
#include "billing/words/words.h"

namespace billhook {
namespace {

QString tierText(const App* app, const QString& tier)
{
    return app ? app->tierName(tier) : tier;
}

QString asToldBy(const Stamp& stamp)
{
    if (!stamp.at)
        return Text::tr("as of an imported file");
    if (stamp.eventId.isEmpty())
        return Text::tr("as read from Stripe on %1").arg(momentText(*stamp.at));
    return Text::tr("as of %1 on %2").arg(stamp.eventId, momentText(*stamp.at));
}

QString tierReason(const SubscriptionState& held, const App* app)
{
    const QString unknown = held.unknownPrices.join(", ");
    if (!app && unknown.isEmpty())
        return held.productName.isEmpty() ? Text::tr("It belongs to no app, so it gives no tier.")
                                          : Text::tr("It is for the product %1.").arg(held.productName);
    if (!app)
        return Text::tr("Its price %1 belongs to no app, so it gives no tier.").arg(unknown);
    if (held.tier.isEmpty() && unknown.isEmpty())
        return Text::tr("It holds no plan, so it gives no tier.");
    if (held.tier.isEmpty())
        return Text::tr("Its price %1 belongs to no plan of %2, so it gives no tier.")
            .arg(unknown, app->name);
    if (held.tierBasis == TierChoice::Basis::Product)
        return Text::tr("No plan lists its price %1, but the other prices of that product are for %2.")
            .arg(held.tierFrom, app->tierName(held.tier));
    if (held.tierBasis == TierChoice::Basis::Earlier && unknown.isEmpty())
        return Text::tr("Stripe sent only some of its items, so it keeps %1 from %2.")
            .arg(app->tierName(held.tier), held.tierFrom);
    if (held.tierBasis == TierChoice::Basis::Earlier)
        return Text::tr("Its price %1 belongs to no plan of %2, so it keeps %3 from %4.")
            .arg(unknown, app->name, app->tierName(held.tier), held.tierFrom);
    if (held.items != held.subscription.items)
        return Text::tr("It keeps %1 from the price %2, which was paid for.")
            .arg(app->tierName(held.tier), held.tierFrom);
    const QString sentence =
        held.isFounder ? Text::tr("Its founder price %1 is for %2.") : Text::tr("Its price %1 is for %2.");
    return sentence.arg(held.tierFrom, app->tierName(held.tier));
}

QStringList arrearsReasons(const SubscriptionState& held)
{
    const Arrears& arrears = *held.arrears;
    const QString since = arrears.since ? momentText(*arrears.since) : Text::tr("an unknown date");
    QStringList reasons{arrears.invoice
                            ? Text::tr("Invoice %1 has been unpaid since %2.").arg(arrears.invoice->id, since)
                            : Text::tr("It has been past due since %1.").arg(since)};
    if (!arrears.eventId.isEmpty())
        reasons.last() += ' ' + Text::tr("The first sign was %1.").arg(arrears.eventId);
    if (held.graceUntil && held.state == State::Grace)
        reasons << Text::tr("Grace lasts until %1.").arg(momentText(*held.graceUntil));
    else if (held.graceUntil)
        reasons << Text::tr("Grace ran out on %1.").arg(momentText(*held.graceUntil));
    else
        reasons << Text::tr("No grace limit is set, so access lasts while Stripe retries.");
    return reasons;
}

QString checkoutReason(const EarlyCheckout& early, const App* app)
{
    const Checkout& checkout = early.checkout;
    if (!checkout.isPaid())
        return Text::tr("Checkout %1 is complete, but its payment has not settled, %2.")
            .arg(checkout.id, asToldBy(checkout.stamp));
    if (early.tier.isEmpty())
        return Text::tr("Checkout %1 is paid, but gives no tier: it names none, or its customer is deleted.")
            .arg(checkout.id);
    return Text::tr("Checkout %1 is paid, %2. It gives %3 until its subscription is seen.")
        .arg(checkout.id, asToldBy(checkout.stamp), tierText(app, early.tier));
}

QString purchaseReason(const Purchase& purchase, const App* app)
{
    const QString& id = purchase.checkout.id;
    if (purchase.tier.isEmpty() && (!app || !app->pack(purchase.packId)))
        return Text::tr("Checkout %1 bought the pack \"%2\", which the app does not list.")
            .arg(id, purchase.packId);
    const QString what = purchase.tier.isEmpty() ? Text::tr("the pack \"%1\"").arg(purchase.packId)
                                                 : Text::tr("%1 for life").arg(tierText(app, purchase.tier));
    if (purchase.reversal == Purchase::Reversal::Refunded)
        return Text::tr("Checkout %1 bought %2, and was refunded in full.").arg(id, what);
    if (purchase.reversal == Purchase::Reversal::DisputeLost)
        return Text::tr("Checkout %1 bought %2, and its payment was lost in a dispute.").arg(id, what);
    return purchase.tier.isEmpty()
               ? Text::tr("Checkout %1 bought %2 × %3.").arg(id, what, QString::number(purchase.quantity))
               : Text::tr("Checkout %1 bought %2.").arg(id, what);
}

QString grantReason(const Grant& grant, const App* app)
{
    return Text::tr("Support granted %1 until %2: %3")
        .arg(tierText(app, grant.tier), momentText(grant.until), grant.reason);
}

QString ownerReason(const Membership& membership)
{
    const Owner& owner = membership.owner;
    switch (owner.basis) {
    case OwnerBasis::Link:
        return Text::tr("Support linked %1 to user %2.").arg(membership.customerId, owner.userId);
    case OwnerBasis::Metadata:
        return Text::tr("User %1 is named in the metadata of %2.").arg(owner.userId, owner.namedOn);
    case OwnerBasis::ClientReference:
        return Text::tr("User %1 is the client reference of %2.").arg(owner.userId, owner.namedOn);
    case OwnerBasis::UsersTable:
        return Text::tr("The app's own table gives %1 to user %2.").arg(membership.customerId, owner.userId);
    case OwnerBasis::Email:
        return Text::tr("User %1 matches %2 by email alone.").arg(owner.userId, membership.customerId);
    case OwnerBasis::TwoUsers:
        return Text::tr("Two users are named on %1, so anything that names no user is not linked to one.")
            .arg(membership.customerId);
    case OwnerBasis::None:
        break;
    }
    return Text::tr("Nothing on %1 names a user.").arg(membership.customerId);
}

QStringList extrasReasons(const Holdings& holdings, const Catalog& catalog, const App* app)
{
    QStringList reasons;
    for (const SubscriptionState& held : holdings.subscriptions) {
        const Plan* plan = app && givesAccess(held.state) ? app->plan(held.planId) : nullptr;
        if (plan && !plan->perUnit.isEmpty() && held.quantity != 1)
            reasons << Text::tr("Its quantity of %1 multiplies %2.")
                           .arg(QString::number(held.quantity), plan->perUnit.join(", "));
        for (const SubscriptionItem& item : held.items) {
            const Price& price = catalog.current(item.price);
            if (givesAccess(held.state) && !price.flags.isEmpty())
                reasons
                    << Text::tr("Price %1 sets the flags %2.").arg(price.id, price.flags.keys().join(", "));
            if (givesAccess(held.state) && !price.addOns.isEmpty())
                reasons << Text::tr("Add-on %1 × %2 adds to %3.")
                               .arg(price.id, QString::number(item.quantity.value_or(1)),
                                    price.addOns.keys().join(", "));
        }
    }
    return reasons;
}

} // namespace

QStringList reasonsFor(const SubscriptionState& subscription, const Apps& apps)
{
    const Subscription& stripe = subscription.subscription;
    QStringList reasons{Text::tr("Subscription %1 has the status %2, %3.")
                            .arg(stripe.id, stripe.status, asToldBy(stripe.stamp))};
    if (subscription.customerDeleted)
        reasons << Text::tr("Its customer %1 is deleted, which ends it.").arg(stripe.customerId);
    else if (subscription.endsAt && subscription.state != State::Ended)
        reasons << Text::tr("It is set to end on %1.").arg(momentText(*subscription.endsAt));
    else if (subscription.endsAt && stripe.status != u"canceled")
        reasons
            << Text::tr("It was set to end on %1, which has passed.").arg(momentText(*subscription.endsAt));
    if (subscription.isRunningUnpaid())
        reasons << Text::tr("Its first payment failed, as %1 shows, and nothing has been paid since.")
                       .arg(subscription.failedStart->evidenceId);
    if (subscription.state == State::Ended || subscription.state == State::None)
        return reasons;

    if (const auto& declined = subscription.declinedChange)
        reasons << Text::tr("The payment for a change, invoice %1, was declined.").arg(declined->invoiceId);
    reasons << tierReason(subscription, findApp(apps, subscription.owner.appId));
    if (subscription.arrears)
        reasons << arrearsReasons(subscription);
    else if (stripe.status == u"past_due")
        reasons << Text::tr("Its latest invoice %1 has been paid since.").arg(stripe.latestInvoiceId);
    if (stripe.collectionPaused)
        reasons << Text::tr("Collection is paused, which leaves access as it is.");
    return reasons;
}

QStringList reasonsFor(const Access& access, const Holdings& holdings, const Catalog& catalog)
{
    const App* app = findApp(catalog.apps, access.appId);
    QStringList reasons;
    if (access.subscription)
        reasons << reasonsFor(*access.subscription, catalog.apps);
    else if (access.checkout)
        reasons << checkoutReason(*access.checkout, app);
    else if (access.lifetime)
        reasons << purchaseReason(*access.lifetime, app);
    else if (access.grant)
        reasons << grantReason(*access.grant, app);
    else
        reasons << Text::tr("No subscription, paid checkout or grant gives access.");

    for (const SubscriptionState& other : holdings.subscriptions) {
        if (access.subscription && access.subscription->subscription.id == other.subscription.id)
            continue;
        reasons << (givesAccess(other.state)
                        ? Text::tr("Subscription %1 is running too, but gives no higher tier.")
                              .arg(other.subscription.id)
                        : Text::tr("Subscription %1 has the status %2, and gives nothing.")
                              .arg(other.subscription.id, other.subscription.status));
    }
    for (const EarlyCheckout& other : holdings.checkouts)
        reasons << checkoutReason(other, app);
    for (const Purchase& purchase : holdings.purchases)
        reasons << purchaseReason(purchase, app);
    for (const QString& id : holdings.withoutApp)
        reasons << Text::tr("%1 names this user, but nothing says which app it is for.").arg(id);
    reasons << extrasReasons(holdings, catalog, app);
    for (const Membership& membership : holdings.memberships) {
        if (app || membership.owner.basis != OwnerBasis::None)
            reasons << ownerReason(membership);
    }
    reasons.removeDuplicates();
    return reasons;
}

} // namespace billhook
