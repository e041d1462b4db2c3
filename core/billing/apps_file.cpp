#include "billing/apps_file.h"

#include "base/error.h"
#include "base/json_fields.h"
#include "billing/features.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QUrl>

namespace billhook {
namespace {

/// As many as Stripe allows in one object's metadata.
constexpr qsizetype mostUserKeys = 50;

/// Ids end up in URLs and in the names of variables.
QString readWord(const Fields& fields, const char* key)
{
    static const QRegularExpression word(
        QRegularExpression::anchoredPattern("[A-Za-z0-9][A-Za-z0-9_-]{0,63}"));
    QString text = fields.requiredText(key);
    if (!word.match(text).hasMatch())
        fields.refuse(key, Text::tr("must be up to 64 letters, digits, _ and -"));
    return text;
}

QString readName(const Fields& fields)
{
    QString name = fields.text("name").trimmed();
    if (name.isEmpty()) {
        name = fields.text("id").replace('_', ' ');
        name[0] = name[0].toUpper();
    }
    return name;
}

std::optional<qint64> readCount(const Fields& fields, const char* key, qint64 least, qint64 most)
{
    const auto count = fields.integer(key);
    if (count && (*count < least || *count > most))
        fields.refuse(key, Text::tr("must be from %1 to %2").arg(least).arg(most));
    return count;
}

QStringList readNames(const Fields& fields, const char* key)
{
    QStringList names;
    for (const QString& text : fields.texts(key)) {
        if (names.emplace_back(text.trimmed()).isEmpty())
            fields.refuse(key, Text::tr("is blank"));
    }
    names.removeDuplicates();
    return names;
}

template <class T, class Read>
QList<T> readEach(const Fields& owner, const char* key, Read read)
{
    QList<T> list;
    for (const Fields& fields : owner.objects(key)) {
        const QString id = readWord(fields, "id");
        if (idsOf(list).contains(id, Qt::CaseInsensitive))
            fields.refuse("id", Text::tr("repeats \"%1\"").arg(id));
        T element = read(fields);
        element.id = id;
        element.name = readName(fields);
        list << std::move(element);
    }
    return list;
}

/// A price decides a tier, so it may be listed only once in the whole file.
class PriceList {
public:
    QString claim(const Fields& fields, const char* key, const QString& text)
    {
        QString price = text.trimmed();
        if (price.isEmpty() != text.isEmpty())
            fields.refuse(key, Text::tr("is blank"));
        if (!price.isEmpty() && m_claimed.contains(price))
            fields.refuse(key, Text::tr("lists %1, which is already listed").arg(price));
        m_claimed << price;
        return price;
    }

private:
    QSet<QString> m_claimed;
};

Tier readTier(const Fields& fields)
{
    fields.allowOnly({"id", "name", "features"});
    Tier tier;
    tier.features = fields.object("features").json();
    return tier;
}

Plan readPlan(const Fields& fields, const App& app, PriceList& prices)
{
    fields.allowOnly({"id", "name", "tier", "price", "founder_price", "other_prices", "other_founder_prices",
                      "first_subscribers", "per_unit"});
    Plan plan;
    plan.tier = fields.requiredText("tier");
    if (!app.tier(plan.tier))
        fields.refuse(
            "tier", Text::tr("is \"%1\", but the tiers are %2").arg(plan.tier, idsOf(app.tiers).join(", ")));
    plan.price = prices.claim(fields, "price", fields.requiredText("price"));
    plan.founderPrice = prices.claim(fields, "founder_price", fields.text("founder_price"));
    for (const QString& price : fields.texts("other_prices"))
        plan.otherPrices << prices.claim(fields, "other_prices", price);
    for (const QString& price : fields.texts("other_founder_prices")) {
        plan.otherFounderPrices << price.trimmed();
        if (!plan.otherPrices.contains(price.trimmed()))
            plan.otherPrices << prices.claim(fields, "other_founder_prices", price);
    }
    plan.firstSubscribers = readCount(fields, "first_subscribers", 0, 1'000'000'000);
    plan.perUnit = readNames(fields, "per_unit");
    for (const QString& feature : plan.perUnit) {
        const auto hasFeature = [&](const Tier& tier) { return flattened(tier.features).contains(feature); };
        if (std::ranges::none_of(app.tiers, hasFeature))
            fields.refuse("per_unit", Text::tr("names \"%1\", but no tier has that feature").arg(feature));
    }
    return plan;
}

Pack readPack(const Fields& fields, PriceList& prices)
{
    fields.allowOnly({"id", "name", "price", "adds"});
    Pack pack;
    pack.price = prices.claim(fields, "price", fields.requiredText("price"));
    const Fields adds = fields.object("adds");
    for (const QString& feature : adds.json().keys()) {
        const qint64 amount = adds.json().value(feature).toInteger();
        if (amount < 1)
            adds.refuse(feature, Text::tr("must be a whole number above 0"));
        pack.adds[feature] = amount;
    }
    return pack;
}

void readFounderCodes(const Fields& fields, App& app)
{
    fields.allowOnly({"codes", "expires"});
    app.founderCodes = fields.texts("codes");
    app.founderCodesExpire = QDate::fromString(fields.text("expires").trimmed(), "yyyy-MM-dd");
    if (fields.has("expires") && !app.founderCodesExpire.isValid())
        fields.refuse("expires", Text::tr("must be a date such as 2026-06-30"));
}

void checkWebAddress(const Fields& fields, const char* key, const QString& text)
{
    const QUrl url(text.trimmed(), QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != u"https" && url.scheme() != u"http"))
        fields.refuse(key, Text::tr("must be an address that starts with https:// or http://"));
}

/// The settings that only checkout and the API read are checked here too, so none is stored wrong.
void checkSellingSettings(const Fields& fields)
{
    if (fields.has("base_url"))
        checkWebAddress(fields, "base_url", fields.text("base_url"));
    for (const QString& origin : fields.texts("origins"))
        checkWebAddress(fields, "origins", origin);
    const Fields urls = fields.object("urls");
    urls.allowOnly({"success", "cancel", "portal_return"});
    for (const char* key : {"success", "cancel", "portal_return"})
        urls.text(key);
    for (const Fields& meter : fields.objects("meters")) {
        meter.allowOnly({"key", "event_name"});
        meter.requiredText("key");
        meter.requiredText("event_name");
    }
    fields.text("portal_configuration");
    fields.flag("allow_promotion_codes");
    readCount(fields, "max_trial_days", 0, 730);
    readCount(fields, "rate_limit_per_minute", 1, 1'000'000'000);
    readCount(fields, "read_limit_per_minute", 1, 1'000'000'000);
}

App readApp(const Fields& fields, PriceList& prices)
{
    fields.allowOnly({"id",
                      "name",
                      "status",
                      "tiers",
                      "plans",
                      "packs",
                      "founder",
                      "grace_days",
                      "base_url",
                      "urls",
                      "origins",
                      "meters",
                      "portal_configuration",
                      "allow_promotion_codes",
                      "max_trial_days",
                      "rate_limit_per_minute",
                      "read_limit_per_minute",
                      "user_keys",
                      "ignored_products",
                      "automatic_tax",
                      "collect_tax_ids"});
    App app;
    app.json = fields.json();
    app.disabled = fields.text("status") == u"disabled";
    if (fields.has("status") && !app.disabled && fields.text("status") != u"active")
        fields.refuse("status", Text::tr("must be active or disabled"));
    app.tiers = readEach<Tier>(fields, "tiers", readTier);
    if (app.tiers.isEmpty())
        fields.refuse("tiers", Text::tr("must list at least the free tier"));
    app.plans =
        readEach<Plan>(fields, "plans", [&](const Fields& plan) { return readPlan(plan, app, prices); });
    app.packs = readEach<Pack>(fields, "packs", [&](const Fields& pack) { return readPack(pack, prices); });
    app.graceDays = readCount(fields, "grace_days", 0, 3650);
    if (fields.has("user_keys"))
        app.userKeys = readNames(fields, "user_keys");
    if (app.userKeys.size() > mostUserKeys)
        fields.refuse("user_keys", Text::tr("may list at most %1 keys").arg(mostUserKeys));
    if (const auto taken = std::ranges::find_if_not(app.userKeys, mayNameUser); taken != app.userKeys.end())
        fields.refuse("user_keys", Text::tr("lists %1, which means something else").arg(*taken));
    app.ignoredProducts = readNames(fields, "ignored_products");
    app.automaticTax = fields.flag("automatic_tax");
    app.collectsTaxIds = fields.flag("collect_tax_ids");
    readFounderCodes(fields.object("founder"), app);
    checkSellingSettings(fields);
    return app;
}

} // namespace

Apps readApps(const QJsonObject& file)
{
    const Fields fields(file);
    if (!fields.has("apps"))
        fields.refuse("apps", Text::tr("is missing"));
    fields.allowOnly({"apps"});
    PriceList prices;
    return readEach<App>(fields, "apps", [&](const Fields& app) { return readApp(app, prices); });
}

QJsonObject writeApps(const Apps& apps)
{
    QJsonArray list;
    for (const App& app : apps)
        list << app.json;
    return {{"apps", list}};
}

} // namespace billhook
