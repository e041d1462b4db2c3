#include "billing/access.h"

namespace billhook {
namespace {

/// One way in which the user might have access, with what it is ranked by.
struct Claim {
    Access access{};
    MaybeInstant created{};
    QString id{};
};

QList<Claim> claimsIn(const Holdings& holdings, const App* app, Instant now)
{
    QList<Claim> claims;
    const auto claim = [&](AccessSource source, State state, const QString& tier,
                           const Record& record) -> Access& {
        Access access;
        access.source = source;
        access.state = state;
        access.tier = tier;
        access.customerId = record.customerId;
        return claims.emplace_back(Claim{access, record.created, record.id}).access;
    };
    for (const SubscriptionState& held : holdings.subscriptions) {
        if (held.state == State::None)
            continue;
        Access& access = claim(AccessSource::Subscription, held.state, held.tier, held.subscription);
        access.subscription = held;
        access.isFounder = held.isFounder;
    }
    for (const EarlyCheckout& held : holdings.checkouts) {
        if (held.tier.isEmpty())
            continue;
        Access& access = claim(AccessSource::Checkout, State::Active, held.tier, held.checkout);
        access.checkout = held;
        access.isFounder = held.checkout.isFounder;
    }
    for (const Purchase& held : holdings.purchases) {
        if (!held.givesTier())
            continue;
        Access& access = claim(AccessSource::Lifetime, State::Active, held.tier, held.checkout);
        access.lifetime = held;
        access.isFounder = held.isFounder;
    }
    for (const Grant& grant : holdings.grants) {
        if (now >= grant.until || !app || !app->tier(grant.tier))
            continue;
        Record given;
        given.created = grant.created;
        claim(AccessSource::Grant, State::Active, grant.tier, given).grant = grant;
    }
    return claims;
}

/// The newest live customer, for a user whose access comes from no customer at all.
QString likeliestCustomer(const QList<Membership>& memberships)
{
    if (memberships.isEmpty())
        return {};
    return std::ranges::max(
               memberships, {},
               [](const Membership& m) { return std::tuple(!m.deleted, m.created, m.customerId); })
        .customerId;
}

} // namespace

MaybeInstant Access::endsAt() const
{
    if (grant)
        return grant->until;
    return subscription ? subscription->endsAt : std::nullopt;
}

MaybeInstant Access::graceUntil() const
{
    return subscription && state != State::Ended ? subscription->graceUntil : std::nullopt;
}

Access decideAccess(const QString& appId, const QString& userId, const Holdings& holdings, const Apps& apps,
                    Instant now)
{
    const App* app = findApp(apps, appId);
    const auto rank = [&](const Claim& claim) {
        const bool open = givesAccess(claim.access.state);
        return std::tuple(open, open && app ? app->tierRank(claim.access.tier) : 0, claim.created, claim.id);
    };
    const QList<Claim> claims = claimsIn(holdings, app, now);
    Access access = claims.isEmpty() ? Access() : std::ranges::max(claims, {}, rank).access;

    access.appId = appId;
    access.userId = userId;
    access.isFounder = access.isFounder && givesAccess(access.state);
    if (!givesAccess(access.state) || access.tier.isEmpty())
        access.tier = app ? app->freeTier().id : QString();
    if (access.customerId.isEmpty())
        access.customerId = likeliestCustomer(holdings.memberships);
    return access;
}

} // namespace billhook
