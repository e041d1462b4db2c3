#include "sync/setup_checks.h"

#include "store/deliveries/delivery_attempts.h"
#include "store/listing/listing.h"
#include "store/sync_state.h"
#include "stripe/signature.h"

namespace billhook {
namespace {

/// Only the newest count, since a business may have stopped charging tax.
bool invoicesCarryTax(store::Database& db)
{
    constexpr qint64 newest = 200;
    bool carryTax = false;
    db.read([&] {
        store::Directory directory;
        store::Listing invoices(db, directory, {.table = store::Table::Invoices});
        carryTax = std::ranges::any_of(invoices.totals(invoices.ids(0, newest)),
                                       [](const store::InvoiceTotals& totals) { return totals.tax != 0; });
    });
    return carryTax;
}

} // namespace

bool onlySyncs(store::Database& db, bool hasKey, Instant realTime)
{
    if (!hasKey && !store::pinnedAccount(db))
        return false;
    const store::Traffic traffic = store::trafficSince(db, realTime - std::chrono::days(30));
    return traffic.received == 0 && traffic.badSignatures == 0;
}

QString noSecretNeeded()
{
    return Text::tr("None is needed, since this workspace syncs and takes no webhooks.");
}

Check checkApps(const Apps& apps)
{
    return {"apps", Health::Ok,
            apps.isEmpty()
                ? Text::tr("There are none. They are needed only to give users tiers, and for checkout.")
                : idsOf(apps).join(", ")};
}

Check checkTax(store::Database& db, const Apps& apps)
{
    Apps untaxed = apps;
    untaxed.removeIf([](const App& app) { return app.automaticTax; });
    if (untaxed.isEmpty() || !invoicesCarryTax(db))
        return {"tax", Health::Ok, Text::tr("Checkout leaves out no tax that the invoices carry.")};
    return {
        "tax", Health::Warning,
        Text::tr(
            "The account's invoices carry tax, but checkout would add none to a subscription of: %1. Turn on "
            "automatic tax in Apps and prices, or with automatic_tax in the apps file.")
            .arg(idsOf(untaxed).join(", "))};
}

Check checkSigningSecret(const Secret& secret, bool isSyncOnly)
{
    if (secret.value.isEmpty() && isSyncOnly)
        return {"signing_secret", Health::Ok, noSecretNeeded()};
    if (secret.value.isEmpty())
        return {"signing_secret", Health::Warning,
                Text::tr("There is none, so webhooks are refused. Set %1, or store it in the console.")
                    .arg(webhookSecret.variable)};
    if (!stripe::looksLikeSigningSecrets(secret.value))
        return {"signing_secret", Health::Failed,
                Text::tr("A signing secret begins with whsec_, and this does not.")};
    return {"signing_secret", Health::Ok, whereItIs(secret.source, webhookSecret)};
}

/// A key that only reads is a fair choice, so a lack of writes is no failure.
Check checkPermissions(const QList<MissingPermission>& missing)
{
    if (missing.isEmpty())
        return {"permissions", Health::Ok, Text::tr("The key has every permission that Billhook uses.")};
    QStringList sentences;
    for (const MissingPermission& permission : missing)
        sentences << permission.text();
    sentences << whereToGrantPermissions();
    return {"permissions", stopsSyncing(missing) ? Health::Failed : Health::Warning, sentences.join(' ')};
}

} // namespace billhook
