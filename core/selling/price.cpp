#include "selling/price.h"

#include "base/error.h"
#include "billing/sales/selling.h"
#include "mirror/access.h"
#include "store/customer_summaries.h"
#include "store/mirror.h"
#include "store/spots.h"

namespace billhook {
namespace {

// Stripe keeps no Checkout Session open for longer.
constexpr std::chrono::hours longestCheckout(24);

/// A customer with no user counts as one. Counting stops at `enough`.
qint64 usersWithAccess(store::Database& db, AccessReader& reader, const QString& appId, qint64 enough)
{
    QSet<QString> users;
    const auto count = [&](const QList<Membership>& members) {
        for (const Membership& member : members) {
            if (users.size() < enough && member.owner.appId == appId
                && givesAccess(reader.access(member).state))
                users << (member.owner.userId.isEmpty() ? member.customerId : member.owner.userId);
        }
    };
    count(store::pastAndPresentMembers(db, appId));
    // Someone who paid a moment ago has no customer summary yet.
    for (const QString& customerId : store::changedCustomers(db)) {
        if (users.size() < enough)
            count(reader.account(customerId).holdings.memberships);
    }
    return users.size();
}

/// Empty for a plan whose founder price is archived, which must not hide those of the other plans.
std::optional<PriceQuote> quoteIfSold(const App& app, const PriceRequest& request, const Catalog& catalog,
                                      Instant at)
{
    try {
        return lookUpPrice(app, request, catalog, at);
    } catch (const InvalidInput&) {
        return std::nullopt;
    }
}

} // namespace

PriceQuote quotePrice(store::Database& db, const store::User& buyer, PriceRequest request, Instant at)
{
    AccessReader reader(db, at);
    const App& app = requireApp(reader.apps(), buyer.appId);
    requireExactUserId(buyer.id);
    if (!buyer.id.isEmpty())
        request.isFounder = reader.access({.owner = {app.id, buyer.id}}).isFounder;

    reader.loader().loadPrices(app.prices() << request.plan);
    PriceQuote quote = lookUpPrice(app, request, reader.loader().catalog(), at);
    if (const Plan* plan = app.plan(quote.planId); plan && plan->firstSubscribers)
        quote.spotsRemaining = spotsFor(db, buyer, plan->id, at);
    return quote;
}

FounderPrices founderPricesFor(store::Database& db, const store::User& buyer, const QString& code,
                               const QList<Offer>& offers, Instant at)
{
    AccessReader reader(db, at);
    const App app = requireApp(reader.apps(), buyer.appId);
    const bool isFounder = reader.access({.owner = {app.id, buyer.id}}).isFounder;
    FounderPrices found;
    for (const Offer& offer : offers) {
        if (offer.isFounder)
            continue;
        reader.loader().loadPrices(app.prices() << offer.price.id);
        const std::optional<PriceQuote> quote =
            quoteIfSold(app, {offer.price.id, code, isFounder}, reader.loader().catalog(), at);
        if (!quote)
            continue;
        found.code = quote->founderCode;
        if (quote->isFounder && quote->price)
            found.byStandardId[offer.price.id] = *quote->price;
    }
    return found;
}

qint64 spotsFor(store::Database& db, const store::User& buyer, const QString& planId, Instant at,
                std::optional<qint64> ownHold)
{
    AccessReader reader(db, at);
    const App& app = requireApp(reader.apps(), buyer.appId);
    const Plan* plan = app.plan(planId);
    if (!plan || !plan->firstSubscribers)
        return 0;

    // A user has one open checkout, so one who holds a spot counts once, and the buyer not at all.
    QStringList holders = store::usersHoldingSpots(db, app.id, planId, at, ownHold);
    holders.removeAll(buyer.id);
    QList<Checkout> open = store::openCheckouts(db, at - longestCheckout);
    open.removeIf([&](const Checkout& checkout) {
        return !checkout.userId.isEmpty()
               && (checkout.userId == buyer.id || holders.contains(checkout.userId));
    });
    return spotsLeft(app, *plan,
                     usersWithAccess(db, reader, app.id, *plan->firstSubscribers) + holders.size(), open, at);
}

} // namespace billhook
