#include "selling/buyers.h"

#include "base/log.h"
#include "base/refused.h"
#include "crypto/digest.h"
#include "store/settings.h"
#include "stripe/reads.h"
#include "stripe/writes.h"

#include <QJsonArray>

namespace billhook {
namespace {

std::optional<Customer> existingCustomer(StripeGateway& stripe, const QString& id)
{
    if (!stripe.find({id, Kind::Customer}))
        return std::nullopt;
    const std::optional<Version> newest = store::findNewest(stripe.db(), id);
    const Customer* customer = newest ? std::get_if<Customer>(&newest->object) : nullptr;
    return customer && !customer->deleted ? std::optional(*customer) : std::nullopt;
}

/// The key is the same for a while, so that a try whose answer was lost leaves no second customer. By the
/// time it changes, a webhook or a poll has told of the first; and a failure that Stripe replays has passed.
QString createCustomer(StripeGateway& stripe, const Buyer& buyer, const QStringList& gone)
{
    constexpr std::chrono::seconds keyLasts(600);
    const auto digestOf = [](const QStringList& parts) {
        return QString(crypto::sha256(parts.join('\n').toUtf8()).toHex());
    };
    const QStringList who{stripe.workspace().id(), buyer.user.appId, buyer.user.id};
    // Reuse a recent failure's time, or a retry just after the key changed would get a different key.
    const MaybeInstant failed = store::failedCreation(stripe.db(), digestOf(who));
    const Instant now = stripe.now();
    const Instant firstTry = failed && std::chrono::abs(now - *failed) < keyLasts ? *failed : now;

    const QString userKey = requireApp(store::loadApps(stripe.db()), buyer.user.appId).mainUserKey();
    stripe::Request request = stripe::createCustomer(
        {.appId = buyer.user.appId, .userId = buyer.user.id, .userKey = userKey}, buyer.email);
    const QString period = QString::number(toUnix(firstTry) / keyLasts.count());
    request.idempotencyKey = "customer-" + digestOf(who + QStringList{buyer.email, period} + gone);
    try {
        return stripe.write(request).value(u"id").toString();
    } catch (const std::exception&) {
        // If this write fails, Stripe's failure is still the one to report.
        stripe.db().tryToWrite([&] { store::noteFailedCreation(stripe.db(), digestOf(who), firstTry); });
        throw;
    }
}

stripe::Request portalRequest(const App& app, const QString& customerId, const QString& returnUrl)
{
    return stripe::createPortalSession(customerId, returnUrl, app.json[u"portal_configuration"].toString());
}

QJsonObject planChangeFlow(const SubscriptionState& held, const QString& priceId, const QString& returnUrl)
{
    const SubscriptionItem item = held.planItem.value_or(SubscriptionItem());
    const QJsonObject wanted{{"id", item.id}, {"price", priceId}, {"quantity", item.quantity.value_or(1)}};
    QJsonObject flow{{"type", "subscription_update_confirm"},
                     {"subscription_update_confirm",
                      QJsonObject{{"subscription", held.subscription.id}, {"items", QJsonArray{wanted}}}}};
    if (!returnUrl.isEmpty())
        flow["after_completion"] =
            QJsonObject{{"type", "redirect"}, {"redirect", QJsonObject{{"return_url", returnUrl}}}};
    return flow;
}

} // namespace

bool mayActOn(const Membership& member)
{
    return !member.deleted && !member.customerId.isEmpty() && member.owner.basis != OwnerBasis::Email;
}

std::optional<SubscriptionState> runningSubscriptionIn(const Holdings& holdings, const Access& access)
{
    QList<SubscriptionState> running = holdings.subscriptions;
    running.removeIf(
        [](const SubscriptionState& held) { return held.isOver() || held.state == State::None; });
    if (running.isEmpty())
        return std::nullopt;
    return std::ranges::max(running, {}, [&](const SubscriptionState& held) {
        const bool givesTier =
            access.subscription && access.subscription->subscription.id == held.subscription.id;
        return std::tuple(givesTier, held.subscription.created, held.subscription.id);
    });
}

QString unconfirmedCustomerText()
{
    return Text::tr("This user's customer is matched by email alone. Support must confirm it, by linking the "
                    "customer to the user.");
}

QStringList customersOf(store::Database& db, const store::User& user, Instant now)
{
    QStringList ids;
    db.read([&] {
        AccessReader reader(db, now);
        const Membership self{.owner = {user.appId, user.id}};
        const Access access = reader.access(self);
        QList<Membership> members = reader.holdings(self).memberships;
        std::ranges::sort(members, std::greater(), [&](const Membership& member) {
            return std::tuple(givesAccess(access.state) && member.customerId == access.customerId,
                              member.created, member.customerId);
        });
        for (const Membership& member : std::as_const(members)) {
            if (mayActOn(member))
                ids << member.customerId;
        }
    });
    ids.removeDuplicates();
    return ids;
}

QString requireCustomer(store::Database& db, const store::User& user, Instant now)
{
    const QStringList ids = customersOf(db, user, now);
    if (!ids.isEmpty())
        return ids.first();
    bool hasUnconfirmed = false;
    db.read([&] {
        const Holdings held = AccessReader(db, now).holdings({.owner = {user.appId, user.id}});
        hasUnconfirmed = std::ranges::any_of(held.memberships, [](const Membership& member) {
            return !member.deleted && member.owner.basis == OwnerBasis::Email;
        });
    });
    throw Refused(Refused::Because::NotReady,
                  hasUnconfirmed
                      ? unconfirmedCustomerText()
                      : Text::tr("This user has no customer yet. A checkout or customers/sync makes one."));
}

UserLock::UserLock(StripeGateway& stripe, const store::User& user)
    : WorkspaceLock(stripe.db(), "user " + user.appId + ' ' + user.id)
{
    if (!waitWhile([&] { return stripe.proceeds(); }))
        throw stripe::Cancelled();
}

Customer findOrCreateCustomer(StripeGateway& stripe, const Buyer& buyer)
{
    QStringList ids = customersOf(stripe.db(), buyer.user, stripe.now());
    if (const QString chosen = store::checkoutCustomerOf(stripe.db(), buyer.user); ids.removeOne(chosen))
        ids.prepend(chosen);
    QStringList gone;
    for (const QString& id : std::as_const(ids)) {
        if (const auto customer = existingCustomer(stripe, id))
            return *customer;
        gone << id;
    }
    // A replayed answer can name a customer that has been deleted since.
    while (true) {
        const QString id = createCustomer(stripe, buyer, gone);
        const Version made = store::findNewest(stripe.db(), id).value();
        if (!recordOf(made.object).deleted)
            return std::get<Customer>(made.object);
        gone << id;
    }
}

QString syncCustomer(StripeGateway& stripe, const Buyer& buyer)
{
    const UserLock lock(stripe, buyer.user);
    const Customer customer = findOrCreateCustomer(stripe, buyer);
    if (!buyer.email.isEmpty() && buyer.email != customer.email)
        stripe.write(stripe::changeEmail(customer.id, buyer.email));
    return customer.id;
}

QString openPortal(StripeGateway& stripe, const App& app, const QString& customerId, const QString& returnUrl)
{
    try {
        return stripe.write(portalRequest(app, customerId, returnUrl)).value(u"url").toString();
    } catch (const stripe::RequestError& error) {
        if (error.code == u"resource_missing" && error.param == u"customer")
            throw Refused(Refused::Because::NotReady,
                          Text::tr("This user's customer no longer exists at Stripe."));
        throw;
    }
}

QString openPlanChange(StripeGateway& stripe, const App& app, const store::User& user, const QString& priceId,
                       const QString& returnUrl)
{
    std::optional<SubscriptionState> held;
    stripe.db().read([&] {
        AccessReader reader(stripe.db(), stripe.now());
        const Membership self{.owner = {user.appId, user.id}};
        held = runningSubscriptionIn(reader.holdings(self), reader.access(self));
    });
    if (!held || !customersOf(stripe.db(), user, stripe.now()).contains(held->subscription.customerId))
        return openPortal(stripe, app, requireCustomer(stripe.db(), user, stripe.now()), returnUrl);

    stripe::Request request = portalRequest(app, held->subscription.customerId, returnUrl);
    request.params["flow_data"] = planChangeFlow(*held, priceId, returnUrl);
    try {
        return stripe.write(request).value(u"url").toString();
    } catch (const stripe::RequestError& error) {
        if (error.status != 400)
            throw;
        // The portal's configuration may not list the price, or the subscription may have a schedule.
        logWorkaround(sellingLog(), "Opening the portal at a change of plan", error);
    }
    return openPortal(stripe, app, held->subscription.customerId, returnUrl);
}

} // namespace billhook
