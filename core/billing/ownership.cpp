#include "billing/ownership.h"

namespace billhook {
namespace {

/// An object, and the related objects whose metadata can name its owner. Any of them can be missing.
struct Lineage {
    const Subscription* subscription = nullptr;
    const Checkout* checkout = nullptr;
    const Customer* customer = nullptr;

    std::array<const Record*, 3> nearestFirst() const { return {subscription, checkout, customer}; }
};

/// Empty unless exactly one app fits.
QString onlyAppThat(const Apps& apps, const std::function<bool(const App&)>& fits)
{
    return std::ranges::count_if(apps, fits) == 1 ? std::ranges::find_if(apps, fits)->id : QString();
}

QString appByPrices(const QList<Price>& prices, const Catalog& catalog)
{
    for (const App& app : catalog.apps) {
        const QStringList listed = app.prices();
        if (std::ranges::any_of(prices, [&](const Price& price) { return listed.contains(price.id); }))
            return app.id;
    }
    for (const Price& price : prices) {
        if (QString appId = catalog.appIdOf(price); !appId.isEmpty())
            return appId;
    }
    return onlyAppThat(catalog.apps, [&](const App& app) {
        return std::ranges::any_of(prices,
                                   [&](const Price& price) { return catalog.sellsProductOf(price, app); });
    });
}

/// What the object is for, and for a subscription then what each of its earlier versions was for.
QList<QList<Price>> pricesOverTime(const Lineage& lineage, const CustomerRecords& records)
{
    const auto pricesOf = [](const auto& lines) {
        QList<Price> prices;
        for (const auto& line : lines)
            prices << line.price;
        return prices;
    };
    if (!lineage.subscription)
        return {lineage.checkout ? pricesOf(lineage.checkout->lines) : QList<Price>()};
    QList<QList<Price>> all{pricesOf(lineage.subscription->items)};
    for (const Subscription& version : records.histories.value(lineage.subscription->id))
        all << pricesOf(version.items);
    return all;
}

/// An account can sell other things too, so a subscription needs a word of the app's in some metadata.
bool mayBelongTo(const App& app, const Lineage& lineage, const QList<QList<Price>>& prices,
                 const Catalog& catalog)
{
    if (!lineage.subscription || lineage.subscription->partial)
        return true;
    const auto namesTier = [&](const Record* record) {
        const auto names = [&](const QString& word) { return app.tier(word) || app.plan(word); };
        return record && (names(record->metadata.value("tier")) || names(record->metadata.value("plan")));
    };
    const auto givesAnything = [&](const Price& price) {
        const Price& current = catalog.current(price);
        return !catalog.tierOf(price, app).isEmpty() || !current.addOns.isEmpty() || !current.flags.isEmpty();
    };
    return namesTier(lineage.subscription) || namesTier(lineage.checkout)
           || std::ranges::any_of(
               prices, [&](const QList<Price>& some) { return std::ranges::any_of(some, givesAnything); });
}

QString appOf(const Lineage& lineage, const CustomerRecords& records, const Catalog& catalog)
{
    const QList<QList<Price>> prices = pricesOverTime(lineage, records);
    for (const QList<Price>& some : prices) {
        if (QString appId = appByPrices(some, catalog); !appId.isEmpty())
            return appId;
    }
    for (const Record* record : lineage.nearestFirst()) {
        if (record && !record->appId.isEmpty())
            return record->appId;
    }
    // An event does not carry a checkout's prices, but its pack or its lifetime plan stands for one.
    const auto sellsIt = [&](const App& app) {
        const Checkout* checkout = lineage.checkout;
        return checkout && (app.pack(checkout->pack) || (checkout->isOneTime() && app.plan(checkout->plan)));
    };
    if (QString appId = onlyAppThat(catalog.apps, sellsIt); !appId.isEmpty())
        return appId;
    return catalog.apps.size() == 1 && mayBelongTo(catalog.apps.first(), lineage, prices, catalog)
               ? catalog.apps.first().id
               : QString();
}

Owner namedOwner(const Lineage& lineage, const CustomerRecords& records, const Catalog& catalog)
{
    const QString appId = appOf(lineage, records, catalog);
    if (records.links.contains(appId))
        return {appId, records.links[appId], OwnerBasis::Link, records.id};
    const QStringList keys = userKeysOf(findApp(catalog.apps, appId));
    for (const Record* record : lineage.nearestFirst()) {
        for (const QString& key : record ? keys : QStringList()) {
            if (const QString userId = record->metadata.value(key); !userId.isEmpty())
                return {appId, userId, OwnerBasis::Metadata, record->id};
        }
    }
    // Affiliate tools put a referral's id in the client reference, so the app's own table knows better.
    if (lineage.checkout && !lineage.checkout->clientReference.isEmpty()
        && !records.tableLinks.contains(appId))
        return {appId, lineage.checkout->clientReference, OwnerBasis::ClientReference, lineage.checkout->id};
    return {.appId = appId};
}

/// For an object that names nobody: the user whom the customer's other objects name, else the
/// one whom the app's table names, else by email.
Owner impliedOwner(const QString& appId, const QList<Owner>& named, const CustomerRecords& records)
{
    std::optional<Owner> found;
    for (const Owner& owner : named) {
        if (owner.appId != appId || owner.userId.isEmpty())
            continue;
        if (found && found->userId != owner.userId)
            return {.appId = appId, .basis = OwnerBasis::TwoUsers};
        found = found.value_or(owner);
    }
    if (found)
        return *found;
    if (records.tableLinks.contains(appId))
        return {appId, records.tableLinks[appId], OwnerBasis::UsersTable, records.id};
    const QStringList users = records.usersWithEmail.value(appId);
    return users.size() == 1 ? Owner{appId, users.first(), OwnerBasis::Email, records.id}
                             : Owner{.appId = appId};
}

} // namespace

QStringList userKeysOf(const App* app)
{
    if (!app)
        return usualUserKeys();
    return app->userKeys.isEmpty() ? QStringList{app->mainUserKey()} : app->userKeys;
}

const Checkout* checkoutOf(const Subscription& subscription, const CustomerRecords& records)
{
    const auto found = std::ranges::find(records.checkouts, subscription.id, &Checkout::subscriptionId);
    return found == records.checkouts.end() ? nullptr : &*found;
}

QHash<QString, Owner> ownersOf(const CustomerRecords& records, const Catalog& catalog)
{
    const Customer* customer = records.customer ? &*records.customer : nullptr;
    QHash<QString, const Checkout*> firstCheckouts;
    for (const Checkout& checkout : records.checkouts) {
        if (!firstCheckouts.contains(checkout.subscriptionId()))
            firstCheckouts[checkout.subscriptionId()] = &checkout;
    }

    QHash<QString, const Subscription*> subscriptions;
    QStringList ids{records.id};
    QList<Owner> named{namedOwner({.customer = customer}, records, catalog)};
    for (const Subscription& subscription : records.subscriptions) {
        subscriptions[subscription.id] = &subscription;
        ids << subscription.id;
        named << namedOwner({&subscription, firstCheckouts.value(subscription.id), customer}, records,
                            catalog);
    }
    for (const Checkout& checkout : records.checkouts) {
        ids << checkout.id;
        named << namedOwner({subscriptions.value(checkout.subscriptionId()), &checkout, customer}, records,
                            catalog);
    }

    QHash<QString, Owner> implied; // by app
    QHash<QString, Owner> owners;
    for (qsizetype i = 0; i < ids.size(); ++i) {
        const QString& appId = named.at(i).appId;
        if (named[i].userId.isEmpty() && !implied.contains(appId))
            implied[appId] = impliedOwner(appId, named, records);
        owners[ids[i]] = named[i].userId.isEmpty() ? implied[appId] : named[i];
    }
    return owners;
}

} // namespace billhook
