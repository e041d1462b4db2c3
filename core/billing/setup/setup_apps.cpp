#include "billing/setup/access_setup.h"

#include "base/error.h"
#include "billing/sales/offers.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace billhook {
namespace {

/// Some apps make a price for each sale. Beyond these, a price gets its tier by its product.
constexpr qsizetype mostPricesOfAProduct = 200;

/// `Café Pro` becomes `cafe_pro`, with a number if that is taken.
QString freshId(const QString& name, const QString& fallback, QStringList& taken)
{
    static const QRegularExpression other("[^a-z0-9]+");
    QString plain = name.normalized(QString::NormalizationForm_KD).toLower();
    plain.removeIf([](QChar c) { return c.isMark(); });
    plain = plain.split(other, Qt::SkipEmptyParts).join('_').left(48);
    const QString stem = plain.isEmpty() ? fallback : plain;
    QString id = stem;
    for (int n = 2; taken.contains(id, Qt::CaseInsensitive); ++n)
        id = stem + '_' + QString::number(n);
    return taken.emplace_back(id);
}

/// An id from a product's metadata stays as it is, since Stripe's objects refer to it.
QString idFor(const QString& label, const QString& name, const QString& fallback, QStringList& taken)
{
    static const QRegularExpression word(
        QRegularExpression::anchoredPattern("[A-Za-z0-9][A-Za-z0-9_-]{0,63}"));
    return label.contains(word) && !taken.contains(label, Qt::CaseInsensitive)
               ? taken.emplace_back(label)
               : freshId(name, fallback, taken);
}

QString planNameOf(const Product& product, const Price& price, bool hasOthers)
{
    if (!hasOthers || price.intervalCount != 1)
        return product.name;
    if (price.interval == u"month")
        return Text::tr("%1 monthly").arg(product.name);
    return price.interval == u"year" ? Text::tr("%1 yearly").arg(product.name) : product.name;
}

/// Leaves out what only comes beside a plan: usage, add-ons, and one-time prices such as a setup fee.
QList<Price> planPricesOf(const OpenProduct& open)
{
    const auto kindOf = [](const Price& price) {
        return std::pair(price.metered || !price.addOns.isEmpty(), price.isOneTime());
    };
    const auto mainKind = kindOf(std::ranges::min(open.prices, {}, kindOf));
    QList<Price> prices = open.prices;
    prices.removeIf([&](const Price& price) { return kindOf(price) != mainKind; });
    return prices.mid(0, mostPricesOfAProduct);
}

void appendTo(QJsonObject& json, const QString& key, const QJsonValue& value)
{
    json[key] = json.value(key).toArray() << value;
}

class AppBuilder {
public:
    AppBuilder(const AppEffect& effect, const QString& newId)
    {
        if (const App* existing = effect.existing) {
            json = existing->json;
            m_tiers = existing->tiers;
            m_planIds = idsOf(existing->plans);
            return;
        }
        json = {{"id", newId},
                {"name", effect.name},
                {"user_keys", QJsonArray::fromStringList(effect.userKey.keys)}};
        addTier("free", Text::tr("Free"));
    }

    /// Each price that is on sale becomes a plan. The others keep the tier for those who pay them.
    void addProduct(const OpenProduct& open, const QString& tierName)
    {
        const QString tier = tierIdFor(open.product, tierName);
        QList<Price> others = planPricesOf(open);
        QList<Price> sold;
        const auto isSold = [](const Price& price) { return price.active && !price.isFounder; };
        std::ranges::copy_if(others, std::back_inserter(sold), isSold);
        others.removeIf(isSold);
        if (sold.isEmpty())
            sold << others.takeFirst();
        // A checkout that names only the tier sells its first plan.
        std::ranges::stable_partition(sold, [](const Price& price) { return price.interval == u"month"; });

        QList<QJsonObject> plans;
        for (const Price& price : std::as_const(sold)) {
            const QString period = price.isOneTime() ? "lifetime" : price.interval;
            QJsonObject& plan =
                plans.emplace_back(QJsonObject{{"id", freshId(tier + ' ' + period, "plan", m_planIds)},
                                               {"name", planNameOf(open.product, price, sold.size() > 1)},
                                               {"tier", tier},
                                               {"price", price.id}});
            const auto founder = std::ranges::find_if(others, [&](const Price& other) {
                return other.isFounder && other.active && billsAlike(other, price);
            });
            if (founder != others.end())
                plan["founder_price"] = others.takeAt(founder - others.begin()).id;
        }
        for (const Price& price : std::as_const(others))
            appendTo(plans.first(), "other_prices", price.id);
        for (const QJsonObject& plan : std::as_const(plans))
            appendTo(json, "plans", plan);
    }

    QJsonObject json;

private:
    void addTier(const QString& id, const QString& name)
    {
        m_tiers << Tier{id, name, {}};
        appendTo(json, "tiers", QJsonObject{{"id", id}, {"name", name}});
    }

    QString tierIdFor(const Product& product, const QString& name)
    {
        for (const Tier& tier : std::as_const(m_tiers)) {
            if (isSameName(tier.name, name) || isSameName(tier.id, name))
                return tier.id;
        }
        QStringList taken = idsOf(m_tiers);
        addTier(idFor(product.tier, name, "paid", taken), name.simplified());
        return m_tiers.last().id;
    }

    QList<Tier> m_tiers;
    QStringList m_planIds;
};

} // namespace

QList<QJsonObject> appsFrom(const AccessSetup& setup, const AccountSurvey& survey)
{
    for (const ProductChoice& choice : setup.products) {
        if (choice.givesTier && (choice.app.trimmed().isEmpty() || choice.tier.trimmed().isEmpty()))
            throw Error(Text::tr("%1 needs the name of an app and of a tier.")
                            .arg(survey.product(choice.productId)->product.name));
    }
    QStringList appIds = idsOf(survey.apps);
    QList<QJsonObject> apps;
    for (const AppEffect& effect : effectOf(setup, survey).apps) {
        QList<ProductChoice> own = setup.products;
        own.removeIf([&](const ProductChoice& choice) {
            return !choice.givesTier || !isSameName(choice.app, effect.name);
        });
        const QString label = survey.product(own.first().productId)->product.appId;
        AppBuilder builder(effect, idFor(label, effect.name, "app", appIds));
        for (const ProductChoice& choice : std::as_const(own))
            builder.addProduct(*survey.product(choice.productId), choice.tier);
        apps << builder.json;
    }

    if (apps.isEmpty() && survey.apps.isEmpty())
        throw Error(Text::tr("Choose at least one product that gives a tier."));
    if (apps.isEmpty())
        apps << survey.apps.first().json;
    for (const ProductChoice& choice : setup.products) {
        if (!choice.givesTier)
            appendTo(apps.first(), "ignored_products", choice.productId);
    }
    return apps;
}

} // namespace billhook
