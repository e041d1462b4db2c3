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

QString appByPrice(const Subscription& subscription, const Catalog& catalog)
{
    for (const App& app : catalog.apps) {
        const QStringList listed = app.prices();
        if (std::ranges::any_of(subscription.items,
                                [&](const auto& item) { return listed.contains(item.price.id); }))
            return app.id;
    }
    for (const SubscriptionItem& item : subscription.items) {
        if (QString appId = catalog.appIdOf(item.price); !appId.isEmpty())
            return appId;
    }
    return {};
}

QString appOf(const Lineage& lineage, const CustomerRecords& records, const Catalog& catalog)
{
    if (lineage.subscription) {
        for (const Subscription& version :
             QList{*lineage.subscription} + records.histories.value(lineage.subscription->id)) {
            if (QString appId = appByPrice(version, catalog); !appId.isEmpty())
                return appId;
        }
    }
    for (const Record* record : lineage.nearestFirst()) {
        if (record && !record->appId.isEmpty())
            return record->appId;
    }
    // A checkout does not carry its prices, but its pack stands for one.
    const auto sellsPack = [&](const App& app) {
        return lineage.checkout && app.pack(lineage.checkout->pack);
    };
    if (std::ranges::count_if(catalog.apps, sellsPack) == 1)
        return std::ranges::find_if(catalog.apps, sellsPack)->id;
    return catalog.apps.size() == 1 ? catalog.apps.first().id : QString();
}

Owner namedOwner(const Lineage& lineage, const CustomerRecords& records, const Catalog& catalog)
{
    const QString appId = appOf(lineage, records, catalog);
    if (records.links.contains(appId))
        return {appId, records.links[appId], OwnerBasis::Link, records.id};
    for (const Record* record : lineage.nearestFirst()) {
        if (record && !record->userId.isEmpty())
            return {appId, record->userId, OwnerBasis::Metadata, record->id};
    }
    if (lineage.checkout && !lineage.checkout->clientReference.isEmpty())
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
