#pragma once

#include <QDate>
#include <QJsonObject>
#include <QMap>
#include <QStringList>

#include <optional>

namespace billhook {

struct Tier {
    QString id;
    QString name;
    QJsonObject features;
};

struct Plan {
    QString id;
    QString name;
    QString tier;
    QString price;
    QString founderPrice;
    QStringList otherPrices;        ///< Recognised, but not sold.
    QStringList otherFounderPrices; ///< The prices in `otherPrices` that founders pay.
    std::optional<qint64> firstSubscribers;
    QStringList perUnit; ///< The features that are multiplied by the quantity bought.

    QStringList prices() const;
    bool isFounderPrice(const QString& priceId) const;
};

struct Pack {
    QString id;
    QString name;
    QString price;
    QMap<QString, qint64> adds;
};

/// Where Billhook and the common Stripe libraries put the user's id.
const QStringList& usualUserKeys();

/// False for the metadata keys that mean something else to Billhook, such as `tier`.
bool mayNameUser(const QString& metadataKey);

/// One product that the business sells, with its own users and tiers.
struct App {
    QString id;
    QString name;
    bool disabled = false;
    QList<Tier> tiers; ///< Lowest first, and never empty. The first is the free one.
    QList<Plan> plans;
    QList<Pack> packs;
    QStringList founderCodes;
    QDate founderCodesExpire; ///< Null for never.
    std::optional<qint64> graceDays;
    /// The metadata keys that name the user, the most telling first. Empty if the app keeps no ids in Stripe.
    QStringList userKeys = usualUserKeys();
    QStringList ignoredProducts; ///< Known to give no access, so that their prices are no findings.
    bool automaticTax = false;
    bool collectsTaxIds = false;
    /// The app as it is stored, including the settings that no billing rule reads.
    QJsonObject json;

    const Tier& freeTier() const { return tiers.first(); }
    const Tier* tier(const QString& tierId) const;
    /// The tier's index, with 0 for the free tier, or -1 if the app has no such tier.
    qsizetype tierRank(const QString& tierId) const;
    QString tierName(const QString& tierId) const;
    const Plan* plan(const QString& planId) const;
    const Plan* planWithPrice(const QString& priceId) const;
    const Pack* pack(const QString& packId) const;
    /// Every price of the app's plans and packs.
    QStringList prices() const;
    /// The key under which Billhook's own checkout names the user.
    QString mainUserKey() const { return userKeys.value(0, usualUserKeys().first()); }
};

using Apps = QList<App>;

const App* findApp(const Apps& apps, const QString& appId);

/// Like findApp(), but for an unknown id throws an Error that lists the existing apps.
const App& requireApp(const Apps& apps, const QString& appId);

/// The ids of apps, tiers, plans or packs.
template <class T>
QStringList idsOf(const QList<T>& list)
{
    QStringList ids;
    for (const T& element : list)
        ids << element.id;
    return ids;
}

template <class T>
const T* findById(const QList<T>& list, const QString& id)
{
    const auto found =
        std::find_if(list.begin(), list.end(), [&](const T& element) { return element.id == id; });
    return found == list.end() ? nullptr : &*found;
}

} // namespace billhook
