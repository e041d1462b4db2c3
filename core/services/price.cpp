#include "services/price.h"

#include "services/access.h"
#include "store/mirror.h"
#include "store/standings.h"

namespace billhook {
namespace {

// Stripe keeps no Checkout Session open for longer.
constexpr std::chrono::hours longestCheckout(24);

/// A customer with no user counts as one. Counting stops at `enough`.
qint64 usersWithAccess(store::Database& db, AccessReader& reader, const QString& appId, qint64 enough)
{
    QSet<QString> users;
    for (const Membership& member : store::pastAndPresentMembers(db, appId)) {
        if (users.size() >= enough)
            break;
        if (givesAccess(reader.access(member).state))
            users << (member.owner.userId.isEmpty() ? member.customerId : member.owner.userId);
    }
    return users.size();
}

} // namespace

PriceQuote quotePrice(store::Database& db, const store::User& buyer, PriceRequest request, Instant at)
{
    AccessReader reader(db, at);
    const App& app = requireApp(reader.apps(), buyer.appId);
    if (!buyer.id.isEmpty())
        request.isFounder = reader.access({.owner = {app.id, buyer.id}}).isFounder;
    reader.loader().loadPrices(app.prices() << request.plan);

    PriceQuote quote = lookUpPrice(app, request, reader.loader().catalog(), at);
    if (const Plan* plan = app.plan(quote.planId); plan && plan->firstSubscribers) {
        const qint64 taken = usersWithAccess(db, reader, app.id, *plan->firstSubscribers);
        quote.spotsRemaining =
            spotsLeft(app, *plan, taken, store::openCheckouts(db, at - longestCheckout), at);
    }
    return quote;
}

} // namespace billhook
