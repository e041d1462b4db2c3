#include "billing/apps.h"

#include "base/error.h"

namespace billhook {

const QStringList& usualUserKeys()
{
    static const QStringList keys{"user_id", "userId", "firebaseUID", "supabaseUUID", "djstripe_subscriber"};
    return keys;
}

bool mayNameUser(const QString& metadataKey)
{
    static const QStringList taken{"app_id", "plan", "tier", "is_founder", "pack", "quantity"};
    return !taken.contains(metadataKey) && !metadataKey.startsWith(u"billhook_");
}

QStringList Plan::prices() const
{
    QStringList all = QStringList{price, founderPrice} + otherPrices;
    all.removeAll(QString());
    return all;
}

bool Plan::isFounderPrice(const QString& priceId) const
{
    return !priceId.isEmpty() && (priceId == founderPrice || otherFounderPrices.contains(priceId));
}

const Tier* App::tier(const QString& tierId) const
{
    return findById(tiers, tierId);
}

qsizetype App::tierRank(const QString& tierId) const
{
    const Tier* found = tier(tierId);
    return found ? found - tiers.constData() : -1;
}

QString App::tierName(const QString& tierId) const
{
    const Tier* found = tier(tierId);
    return found ? found->name : tierId;
}

const Plan* App::plan(const QString& planId) const
{
    return findById(plans, planId);
}

const Plan* App::planWithPrice(const QString& priceId) const
{
    const auto found =
        std::ranges::find_if(plans, [&](const Plan& p) { return p.prices().contains(priceId); });
    return found == plans.end() ? nullptr : &*found;
}

const Pack* App::pack(const QString& packId) const
{
    return findById(packs, packId);
}

QStringList App::prices() const
{
    QStringList all;
    for (const Plan& each : plans)
        all << each.prices();
    for (const Pack& each : packs)
        all << each.price;
    return all;
}

const App* findApp(const Apps& apps, const QString& appId)
{
    return findById(apps, appId);
}

const App& requireApp(const Apps& apps, const QString& appId)
{
    if (const App* app = findApp(apps, appId))
        return *app;
    if (apps.isEmpty())
        throw Error(Text::tr("Access is not set up in this workspace, so it has no apps or tiers."));
    throw Error(Text::tr("There is no app \"%1\". The apps are: %2.").arg(appId, idsOf(apps).join(", ")));
}

} // namespace billhook
