#include "billing/setup/access_setup.h"

#include "base/error.h"

#include <QRegularExpression>

namespace billhook {
namespace {

constexpr qsizetype mostKeysOffered = 20;

/// Higher for a key that is likelier to hold the id of whoever gets access.
int likelihoodOf(const QString& key, const MetadataKey& found)
{
    static const QRegularExpression idWord(
        "user|uid|uuid|account|org|team|member|workspace|tenant|subscriber",
        QRegularExpression::CaseInsensitiveOption);
    // better-auth has the payer in userId, and the user or organization that it is for in referenceId.
    if (key == u"referenceId")
        return 3;
    if (usualUserKeys().contains(key))
        return 2;
    return found.isDistinctive && key.contains(idWord) ? 1 : 0;
}

UserKeyOption optionWith(const QStringList& keys, const QList<PayerGroup>& payers)
{
    UserKeyOption option{keys};
    for (const PayerGroup& group : payers) {
        const auto isThere = [&](const QString& key) { return group.keys.contains(key); };
        if (group.hasClientReference || std::ranges::any_of(keys, isThere))
            option.customers += group.customers;
    }
    return option;
}

QList<UserKeyOption> userKeyOptionsFor(const QList<PayerGroup>& payers, const AccountSurvey& survey)
{
    QHash<QString, qint64> uses;
    for (const PayerGroup& group : payers) {
        for (const QString& key : group.keys)
            uses[key] += group.customers;
    }
    const qint64 mostUses = uses.isEmpty() ? 0 : std::ranges::max(uses);
    const auto likelihood = [&](const QString& key) { return likelihoodOf(key, survey.keys[key]); };
    QStringList keys = uses.keys();
    keys.sort();
    std::ranges::stable_sort(keys, std::greater(), [&](const QString& key) {
        return std::tuple(likelihood(key) > 0, 2 * uses[key] > mostUses, likelihood(key), uses[key]);
    });

    // An app that changed libraries has some users under each key, so all likely ones are offered together.
    QStringList likely = keys;
    likely.removeIf([&](const QString& key) { return key != keys.first() && likelihood(key) < 2; });
    const bool hasLikely = !keys.isEmpty() && likelihood(keys.first()) > 0;
    QList<UserKeyOption> options;
    if (payers.isEmpty())
        options << UserKeyOption{usualUserKeys()};
    if (hasLikely && likely.size() > 1)
        options << optionWith(likely, payers);
    if (!hasLikely)
        options << optionWith({}, payers);
    for (const QString& key : keys.mid(0, mostKeysOffered))
        options << optionWith({key}, payers);
    if (hasLikely)
        options << optionWith({}, payers);
    return options;
}

bool isNamed(const ProductChoice& choice)
{
    return choice.givesTier && !choice.app.trimmed().isEmpty() && !choice.tier.trimmed().isEmpty();
}

template <class T>
qsizetype placeOfName(const QList<T>& list, const QString& name)
{
    return std::ranges::find_if(list, [&](const T& named) { return isSameName(named.name, name); })
           - list.begin();
}

AppEffect effectOnApp(const QString& name, const AccessSetup& setup, const AccountSurvey& survey)
{
    AppEffect app{.name = name};
    for (const App& existing : survey.apps) {
        if (isSameName(existing.name, name) || isSameName(existing.id, name))
            app.existing = &existing;
    }
    for (const Tier& tier : app.existing ? app.existing->tiers : QList<Tier>())
        app.tiers << TierEffect{tier.name};
    QHash<QString, qsizetype> ranks; // by product
    for (const ProductChoice& choice : setup.products) {
        if (!isNamed(choice) || !isSameName(choice.app, name))
            continue;
        ranks[choice.productId] = placeOfName(app.tiers, choice.tier);
        if (ranks[choice.productId] == app.tiers.size())
            app.tiers << TierEffect{choice.tier.simplified()};
    }

    QList<PayerGroup> payers;
    for (const PayerGroup& group : survey.payers) {
        qsizetype highest = -1;
        for (const QString& productId : group.products)
            highest = std::max(highest, ranks.value(productId, -1));
        if (highest < 0)
            continue;
        payers << group;
        app.tiers[highest].customers += group.customers;
        app.customers += group.customers;
    }
    app.userKeyOptions = userKeyOptionsFor(payers, survey);
    app.userKey = optionWith(app.existing ? app.existing->userKeys
                                          : setup.userKeys.value(name, app.userKeyOptions.first().keys),
                             payers);
    return app;
}

int countOf(qint64 customers)
{
    return static_cast<int>(std::min<qint64>(customers, std::numeric_limits<int>::max()));
}

} // namespace

bool isSameName(const QString& a, const QString& b)
{
    return a.simplified().compare(b.simplified(), Qt::CaseInsensitive) == 0;
}

SetupEffect effectOf(const AccessSetup& setup, const AccountSurvey& survey)
{
    SetupEffect effect;
    QSet<QString> withoutTier;
    for (const ProductChoice& choice : setup.products) {
        if (!choice.givesTier)
            withoutTier << choice.productId;
        if (isNamed(choice) && placeOfName(effect.apps, choice.app) == effect.apps.size())
            effect.apps << effectOnApp(choice.app.simplified(), setup, survey);
    }
    for (const PayerGroup& group : survey.payers)
        effect.customersWithoutTier += withoutTier.contains(group.products) ? group.customers : 0;
    return effect;
}

QStringList describeApp(const AppEffect& app)
{
    QStringList tiers;
    for (const TierEffect& tier : app.tiers)
        tiers << Text::tr("%1 for %Ln customer(s)", nullptr, countOf(tier.customers)).arg(tier.name);
    QStringList sentences{Text::tr("From the lowest tier to the highest: %1.").arg(tiers.join(", "))};
    const qint64 withoutUser = app.customers - app.userKey.customers;
    if (app.customers > 0 && withoutUser == 0)
        sentences << Text::tr("Every paying customer has a user id.");
    else if (app.customers > 0)
        sentences << (app.userKey.keys.isEmpty()
                          ? Text::tr("%Ln paying customer(s) will be known by their customer id alone.",
                                     nullptr, countOf(withoutUser))
                          : Text::tr(
                              "%Ln paying customer(s) have no user id, and will be listed in Findings.",
                              nullptr, countOf(withoutUser)));
    return sentences;
}

QString describeRest(const SetupEffect& effect)
{
    return effect.customersWithoutTier == 0
               ? QString()
               : Text::tr("%Ln customer(s) pay only for products that give no tier.", nullptr,
                          countOf(effect.customersWithoutTier));
}

QString userKeyText(const UserKeyOption& option, const AccountSurvey& survey)
{
    constexpr qsizetype longestExample = 24;
    QString where =
        option.keys.isEmpty() ? Text::tr("only a checkout's client reference") : option.keys.join(", ");
    if (const QString example = survey.keys.value(where).example; !example.isEmpty())
        where =
            Text::tr("%1, such as %2")
                .arg(where, example.size() > longestExample ? example.left(longestExample) + u'…' : example);
    return Text::tr("%Ln customer(s): %1", nullptr, countOf(option.customers)).arg(where);
}

} // namespace billhook
