#include "billing/holdings.h"

#include "billing/refunds.h"

namespace billhook {
namespace {

using namespace std::chrono_literals;

bool isRefundedInFull(const Checkout& checkout, QList<Payment> payments)
{
    payments.removeIf([&](const Payment& payment) { return payment.parentId != checkout.paymentId; });
    qint64 charged = checkout.total.value_or(0);
    for (const Payment& payment : std::as_const(payments)) {
        if (payment.kind == Kind::Charge && payment.status == u"succeeded")
            charged = payment.amount.minor;
    }
    return charged > 0 && refundedIn(payments) >= charged;
}

void addCheckout(Holdings& holdings, const Checkout& checkout, const Owner& owner,
                 const CustomerRecords& records, const Catalog& catalog)
{
    if (checkout.mode == u"payment" && checkout.isPaid() && !checkout.pack.isEmpty())
        holdings.packs << PackPurchase{checkout, owner, isRefundedInFull(checkout, records.payments)};

    if (checkout.mode == u"subscription" && checkout.status == u"complete"
        && !findById(records.subscriptions, checkout.subscriptionId())) {
        const App* app = findApp(catalog.apps, owner.appId);
        const bool counts = app && checkout.isPaid() && !records.isDeleted();
        holdings.checkouts << EarlyCheckout{checkout, owner,
                                            counts ? tierOfCheckout(checkout, *app) : QString()};
    }
}

void addMembership(Holdings& holdings, const Owner& owner, const CustomerRecords& records)
{
    const auto same = [&](const Membership& m) {
        return m.owner.appId == owner.appId && m.owner.userId == owner.userId;
    };
    if (!records.id.isEmpty() && std::ranges::none_of(holdings.memberships, same))
        holdings.memberships << Membership{records.id, owner, records.isDeleted(),
                                           records.customer ? records.customer->created : MaybeInstant()};
}

} // namespace

void Holdings::addFrom(const Holdings& other, const QString& appId, const QString& userId)
{
    const auto take = [&](auto& into, const auto& from) {
        std::ranges::copy_if(from, std::back_inserter(into), [&](const auto& held) {
            return held.owner.appId == appId && held.owner.userId == userId;
        });
    };
    take(subscriptions, other.subscriptions);
    take(checkouts, other.checkouts);
    take(packs, other.packs);
    take(memberships, other.memberships);

    const auto noteIfWithoutApp = [&](const Owner& owner, const QString& id) {
        if (!appId.isEmpty() && owner.appId.isEmpty() && !userId.isEmpty() && owner.userId == userId)
            withoutApp << id;
    };
    for (const SubscriptionState& held : other.subscriptions)
        noteIfWithoutApp(held.owner, held.subscription.id);
    for (const EarlyCheckout& held : other.checkouts)
        noteIfWithoutApp(held.owner, held.checkout.id);
    for (const PackPurchase& held : other.packs)
        noteIfWithoutApp(held.owner, held.checkout.id);
}

Holdings holdingsOf(const CustomerRecords& records, const Catalog& catalog, Instant now)
{
    const QHash<QString, Owner> owners = ownersOf(records, catalog);
    Holdings holdings;
    for (const Subscription& subscription : records.subscriptions) {
        holdings.subscriptions << evaluateSubscription(subscription, owners[subscription.id], records,
                                                       catalog, now);
        addMembership(holdings, owners[subscription.id], records);
    }
    for (const Checkout& checkout : records.checkouts) {
        addCheckout(holdings, checkout, owners[checkout.id], records, catalog);
        addMembership(holdings, owners[checkout.id], records);
    }
    // A customer that names no app belongs wherever its subscriptions do.
    const Owner own = owners[records.id];
    if (holdings.memberships.isEmpty() || (!own.appId.isEmpty() && !own.userId.isEmpty()))
        addMembership(holdings, own, records);
    for (auto link = records.links.begin(); link != records.links.end(); ++link)
        addMembership(holdings, {link.key(), link.value(), OwnerBasis::Link, records.id}, records);
    return holdings;
}

MaybeInstant staleAt(const SubscriptionState& subscription)
{
    static const QStringList renewing{"trialing", "active", "past_due"};
    if (!renewing.contains(subscription.subscription.status) || subscription.customerDeleted
        || !subscription.periodEnd)
        return std::nullopt;
    return *subscription.periodEnd + std::chrono::days(3) + 1s;
}

MaybeInstant overdueAt(const EarlyCheckout& early)
{
    const Stamp& stamp = early.checkout.stamp;
    const MaybeInstant paidAt = stamp.eventId.isEmpty() ? early.checkout.created : stamp.at;
    return early.checkout.isPaid() && paidAt ? MaybeInstant(*paidAt + 1h + 1s) : std::nullopt;
}

MaybeInstant nextChange(const Holdings& holdings, Instant now)
{
    MaybeInstant next;
    const auto consider = [&](MaybeInstant at) {
        if (at > now)
            next = earliest(next, at);
    };
    for (const SubscriptionState& subscription : holdings.subscriptions) {
        consider(subscription.endsAt);
        consider(subscription.graceUntil);
        consider(staleAt(subscription));
    }
    for (const EarlyCheckout& early : holdings.checkouts)
        consider(overdueAt(early));
    for (const Grant& grant : holdings.grants)
        consider(grant.until);
    return next;
}

} // namespace billhook
