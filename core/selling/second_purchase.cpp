#include "selling/second_purchase.h"

#include "base/log.h"
#include "base/refused.h"
#include "billing/sales/selling.h"
#include "mirror/access.h"
#include "stripe/reads.h"
#include "stripe/writes.h"

namespace billhook {
namespace {

Holdings holdingsNow(StripeGateway& stripe, const store::User& user)
{
    Holdings holdings;
    stripe.db().read([&] {
        holdings = AccessReader(stripe.db(), stripe.now()).holdings({.owner = {user.appId, user.id}});
    });
    return holdings;
}

void expireOpenCheckouts(StripeGateway& stripe, const store::User& user, const QString& customerId)
{
    for (const QJsonObject& session : stripe.readAll(stripe::checkoutsOf(customerId, "open"))) {
        const QJsonValue metadata = session[u"metadata"];
        const bool isForPlan = session[u"mode"] == "subscription" || metadata[u"plan"].isString();
        if (!isForPlan || metadata[u"app_id"] != user.appId || metadata[u"user_id"] != user.id)
            continue;
        try {
            stripe.write(stripe::expireCheckout(session[u"id"].toString()));
        } catch (const stripe::RequestError& error) {
            if (error.status != 400) // which means that it was paid just now
                throw;
        }
    }
}

[[noreturn]] void refuseSecondSubscription(StripeGateway& stripe, const App& app,
                                           const SubscriptionState& held)
{
    const bool isConfirmed = held.owner.basis != OwnerBasis::Email;
    QJsonValue link;
    try {
        if (isConfirmed)
            link = openPortal(stripe, app, held.subscription.customerId,
                              returnUrl(app, "portal_return", {}, {}));
    } catch (const stripe::RequestError& error) {
        // The answer is still that they subscribe, with or without a link.
        logWorkaround(sellingLog(), "Making a portal link", error);
    }
    throw Refused(Refused::Because::Conflict,
                  Text::tr("This user already has a subscription.") + ' '
                      + (isConfirmed ? Text::tr("Change it in the portal.") : unconfirmedCustomerText()),
                  {{"manageUrl", link}});
}

/// Mirrors the latest sessions that are unpaid at Stripe or in the mirror, and lifetime plans that the mirror
/// lacks. The others have no news.
void rereadUnpaidCheckouts(StripeGateway& stripe, const QString& customerId, const Holdings& known)
{
    StripeGateway::Page page = stripe.read(stripe::checkoutsOf(customerId, "complete"));
    page.objects.removeIf([&](const QJsonObject& session) {
        const auto isIt = [&](const PendingPayment& pending) {
            return session[u"id"] == pending.checkout.id;
        };
        const auto isKnown = [&](const Purchase& purchase) { return session[u"id"] == purchase.checkout.id; };
        const bool isNewLifetime = session[u"mode"] == "payment" && session[u"metadata"][u"plan"].isString()
                                   && std::ranges::none_of(known.purchases, isKnown);
        return session[u"payment_status"] != "unpaid" && !isNewLifetime
               && std::ranges::none_of(known.pendingPayments, isIt);
    });
    if (!page.objects.isEmpty())
        stripe.db().write([&] { stripe.store(page); });
}

/// Returns the ids of the subscriptions that Stripe has. Expiring comes first: a session that is paid in
/// between then shows as complete.
QSet<QString> rereadPurchases(StripeGateway& stripe, const store::User& user, const Order& order)
{
    const Holdings known = holdingsNow(stripe, user);
    QSet<QString> subscriptions;
    for (const Membership& member : known.memberships) {
        if (member.deleted || member.customerId.isEmpty())
            continue;
        try {
            if (order.packId.isEmpty())
                expireOpenCheckouts(stripe, user, member.customerId);
            rereadUnpaidCheckouts(stripe, member.customerId, known);
            if (!order.subscribes())
                continue;
            for (const QJsonObject& subscription : stripe.readAll(stripe::subscriptionsOf(member.customerId)))
                subscriptions << subscription[u"id"].toString();
        } catch (const stripe::RequestError& error) {
            if (error.code != u"resource_missing")
                throw;
        }
    }
    return subscriptions;
}

/// The webhook that tells of a failure may have been missed, and the buyer must be able to try again.
void rereadFailedPayments(StripeGateway& stripe, const Checkout& since)
{
    try {
        stripe.readAll(stripe::failedDelayedPaymentsSince(since.created.value()));
    } catch (const stripe::RequestError& error) {
        if (!error.isRefusal())
            throw;
        logWorkaround(sellingLog(), "Looking for a failed payment", error);
    }
}

} // namespace

void refuseSecondPurchase(StripeGateway& stripe, const App& app, const store::User& user, const Order& order)
{
    static const QStringList billing{"active", "trialing", "past_due", "unpaid", "paused"};
    const QSet<QString> atStripe = rereadPurchases(stripe, user, order);
    Holdings holdings = holdingsNow(stripe, user);
    for (const SubscriptionState& held : std::as_const(holdings.subscriptions)) {
        // After a failed first debit there is no invoice left to pay, so a new checkout is the only way in.
        if (atStripe.contains(held.subscription.id) && billing.contains(held.subscription.status)
            && !held.isRunningUnpaid())
            refuseSecondSubscription(stripe, app, held);
    }
    for (const Purchase& purchase : std::as_const(holdings.purchases)) {
        if (order.packId.isEmpty() && purchase.givesTier()
            && app.tierRank(purchase.tier) >= app.tierRank(order.quote.tier))
            throw Refused(Refused::Because::Conflict,
                          Text::tr("This user already has %1 for life.").arg(app.tierName(purchase.tier)),
                          {{"reason", "lifetime"}});
    }

    if (const PendingPayment* pending = holdings.pendingPaymentFor(order.packId)) {
        rereadFailedPayments(stripe, pending->checkout);
        holdings = holdingsNow(stripe, user);
    }
    if (const PendingPayment* pending = holdings.pendingPaymentFor(order.packId))
        throw Refused(Refused::Because::Conflict,
                      Text::tr("This user has already paid by bank, and that payment is still pending."),
                      {{"reason", "payment_pending"}, {"session_id", pending->checkout.id}});
}

} // namespace billhook
