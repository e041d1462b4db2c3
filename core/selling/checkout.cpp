#include "selling/checkout.h"

#include "base/log.h"
#include "base/refused.h"
#include "selling/price.h"
#include "selling/second_purchase.h"
#include "store/spots.h"
#include "stripe/reads.h"
#include "stripe/writes.h"

namespace billhook {
namespace {

// Stripe's least is 30 minutes, counted from when the request reaches it.
constexpr std::chrono::minutes limitedCheckoutLasts(31);
constexpr std::chrono::minutes spotHoldLasts(5);

void requireSpot(store::Database& db, const store::User& user, const Order& order, Instant now,
                 std::optional<qint64> ownHold = {})
{
    if (!order.isLimited || spotsFor(db, user, order.quote.planId, now, ownHold) > 0)
        return;
    // A subscriber is among those counted, and is better told of their own subscription.
    const Access access = accessOfUser(db, user, now).access;
    if (access.source != AccessSource::Subscription || !givesAccess(access.state))
        throw Refused(Refused::Because::Conflict,
                      Text::tr("The plan %1 is sold out.").arg(order.quote.planId));
}

/// A session that ran out may have been paid with no word to us, and then its spot is taken.
void rereadLapsedCheckouts(StripeGateway& stripe, const App& app, const Order& order)
{
    for (const Checkout& checkout : store::openCheckouts(stripe.db(), stripe.now() - std::chrono::days(30))) {
        if (checkout.appId == app.id && checkout.plan == order.quote.planId
            && checkout.expiresAt <= stripe.now())
            stripe.find({checkout.id, Kind::Checkout});
    }
}

/// A place in the queue for spots, until the mirror has the session that takes it over. The spots are counted
/// afterwards, since that is too slow to keep webhooks waiting for.
class SpotHold {
public:
    SpotHold(StripeGateway& stripe, const store::User& user, const Order& order) : m_db(stripe.db())
    {
        if (!order.isLimited)
            return;
        m_db.write(
            [&] { m_id = store::holdSpot(m_db, user, order.quote.planId, stripe.now() + spotHoldLasts); });
    }

    ~SpotHold()
    {
        try {
            if (m_id)
                m_db.write([this] { store::releaseSpot(m_db, *m_id); });
        } catch (const std::exception& error) {
            // The hold on the spot expires by itself.
            logWorkaround(sellingLog(), "Releasing a spot", error);
        }
    }

    Q_DISABLE_COPY_MOVE(SpotHold)

    std::optional<qint64> id() const { return m_id; }

private:
    store::Database& m_db;
    std::optional<qint64> m_id;
};

void fetchIfMissing(StripeGateway& stripe, const store::ObjectKey& key)
{
    if (!key.id.isEmpty() && !store::currentRankOf(stripe.db(), key))
        stripe.find(key);
}

QString checkoutOutcome(const QJsonObject& session, const QJsonObject& subscription)
{
    if (session[u"status"] != "complete")
        return "unpaid";
    if (subscription.isEmpty())
        return session[u"payment_status"] == "unpaid" ? "pending" : "paid";
    const QString status = subscription[u"status"].toString();
    if (status == u"incomplete")
        return "pending";
    return status == u"active" || status == u"trialing" ? "paid" : "over";
}

} // namespace

Order orderFor(store::Database& db, const store::User& user, OrderRequest request, const QStringList& origins,
               Instant now)
{
    Order order;
    db.read([&] {
        const Catalog catalog = store::wholeCatalog(db);
        request.price.isFounder = accessOfUser(db, user, now).access.isFounder;
        order = placeOrder(requireApp(catalog.apps, user.appId), request, catalog, origins, now);
        requireSpot(db, user, order, now);
    });
    return order;
}

QStringList unmirroredPrices(store::Database& db, const App& app, const QString& wanted)
{
    QStringList ids;
    for (const Plan& plan : app.plans) {
        if (plan.id == wanted || plan.tier == wanted || plan.prices().contains(wanted))
            ids << plan.price << plan.founderPrice;
    }
    for (const Pack& pack : app.packs) {
        if (pack.id == wanted || pack.price == wanted)
            ids << pack.price;
    }
    ids.removeAll(QString());
    ids.removeIf([&](const QString& id) { return store::currentRankOf(db, {id, Kind::Price}).has_value(); });
    return ids;
}

void fetchListedPrices(StripeGateway& stripe, const QStringList& priceIds)
{
    for (const QString& id : priceIds) {
        const std::optional<QJsonObject> byId = stripe.find({id, Kind::Price});
        for (const QJsonObject& price : byId ? QList{*byId} : stripe.readAll(stripe::pricesWithLookupKey(id)))
            fetchIfMissing(stripe, {price.value(u"product").toString(), Kind::Product});
    }
}

StartedCheckout startCheckout(StripeGateway& stripe, const App& app, const Buyer& buyer, const Order& order)
{
    const UserLock lock(stripe, buyer.user);
    if (order.isLimited)
        rereadLapsedCheckouts(stripe, app, order);
    const SpotHold hold(stripe, buyer.user, order);
    if (order.isLimited)
        stripe.db().read([&] { requireSpot(stripe.db(), buyer.user, order, stripe.now(), hold.id()); });
    refuseSecondPurchase(stripe, app, buyer.user, order);
    const stripe::Payer payer{app.id, buyer.user.id, findOrCreateCustomer(stripe, buyer).id,
                              app.mainUserKey()};
    // By Stripe's own clock, since this computer's may be slow.
    const MaybeInstant expiresAt =
        order.isLimited
            ? MaybeInstant(stripe.call(stripe::accountRequest()).answeredAt + limitedCheckoutLasts)
            : std::nullopt;
    const QJsonObject session =
        stripe.write(stripe::withTaxOptions(stripe::createCheckout(payer, order, expiresAt), app));
    return {session[u"id"].toString(), session[u"url"].toString(), order.quote};
}

CheckoutResult readCheckoutResult(StripeGateway& stripe, const store::User& user, const QString& sessionId)
{
    const std::optional<QJsonObject> session = stripe.find({sessionId, Kind::Checkout});
    if (!session)
        throw InvalidInput(Text::tr("Stripe has no such Checkout Session."));
    const QString customerId = session->value(u"customer").toString();
    const QString subscriptionId = session->value(u"subscription").toString();

    fetchIfMissing(stripe, {customerId, Kind::Customer});
    const QJsonObject subscription =
        subscriptionId.isEmpty() ? QJsonObject()
                                 : stripe.find({subscriptionId, Kind::Subscription}).value_or(QJsonObject());
    for (const QJsonValue item : subscription[u"items"][u"data"].toArray())
        fetchIfMissing(stripe, {item[u"price"][u"product"].toString(), Kind::Product});

    Owner owner;
    stripe.db().read([&] {
        store::RecordLoader loader(stripe.db());
        const CustomerRecords records =
            customerId.isEmpty() ? loader.guest(user) : loader.customer(customerId);
        owner = ownersOf(records, loader.catalog()).value(sessionId);
    });
    if (owner.appId != user.appId || owner.userId != user.id)
        throw Refused(Refused::Because::Forbidden, Text::tr("That Checkout Session is not this user's."));
    return {subscriptionId, checkoutOutcome(*session, subscription)};
}

} // namespace billhook
