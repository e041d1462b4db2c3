#include "workbench/scenario_plans.h"

#include "store/customer_records.h"
#include "store/mirror.h"

#include <QJsonArray>

namespace billhook::workbench {
namespace {

void makeUpMissingPrices(Catalog& catalog, const App& app)
{
    for (const Plan& plan : app.plans) {
        for (const QString& id : {plan.price, plan.founderPrice}) {
            if (id.isEmpty() || catalog.prices.contains(id))
                continue;
            Price& price = catalog.prices[id];
            price.id = id;
            price.currency = "usd";
            price.interval = "month";
            price.unitAmount = app.tierRank(plan.tier) * (id == plan.price ? 1000 : 800);
        }
    }
}

const App& appMeantBy(const Apps& apps, const QString& appId)
{
    if (apps.isEmpty())
        throw Error(Text::tr("This workspace has no app yet, so there is no plan to buy. Add one in the "
                             "console, or with `billhook-cli apps apply`."));
    if (appId.isEmpty() && apps.size() > 1)
        throw Error(Text::tr("Name an app with --app: %1.").arg(idsOf(apps).join(", ")));
    return appId.isEmpty() ? apps.first() : requireApp(apps, appId);
}

Offer chosenAmong(const QList<Offer>& offers, const App& app, const QString& plan)
{
    QStringList names;
    for (const Offer& offer : offers) {
        if (offer.isFounder)
            continue;
        if (plan.isEmpty() || plan == offer.listedAs || plan == offer.price.id)
            return offer;
        names << (offer.listedAs.isEmpty() ? offer.price.id : offer.listedAs);
    }
    if (names.isEmpty())
        throw Error(Text::tr("%1 has no plan on sale. Give it one, or sync its prices.").arg(app.name));
    throw Error(
        Text::tr("%1 has no plan \"%2\". It has: %3.").arg(app.name, plan.left(80), names.join(", ")));
}

/// The nearest tier above, or else below. A customer cannot change currency.
std::optional<Offer> neighbourOf(const Offer& chosen, QList<Offer> offers, const App& app)
{
    offers.removeIf([&](const Offer& offer) {
        return offer.isFounder || offer.tier == chosen.tier || offer.price.currency != chosen.price.currency;
    });
    const auto nearest = std::ranges::min_element(offers, {}, [&](const Offer& offer) {
        const qsizetype above = app.tierRank(offer.tier) - app.tierRank(chosen.tier);
        return std::tuple(above < 0, std::abs(above), offer.price.interval != chosen.price.interval);
    });
    return nearest == offers.end() ? std::nullopt : std::optional(*nearest);
}

QJsonObject productFor(store::Database& db, const Offer& offer, const App& app)
{
    // Handlers tell plans apart by any of these.
    const auto withLabels = [&](QJsonObject json) {
        const std::optional<Version> known = store::findNewest(db, json.value(u"id").toString());
        for (const char* key : {"metadata", "lookup_key", "nickname"}) {
            if (known && !known->json[key].isNull() && known->json.contains(key))
                json[key] = known->json[key];
        }
        return json;
    };
    const Price& price = offer.price;
    const QJsonObject sold = withLabels({{"id", price.id},
                                         {"currency", price.currency},
                                         {"unit_amount", price.unitAmount.value_or(1000)},
                                         {"interval", price.interval},
                                         {"interval_count", price.intervalCount}});
    return withLabels({{"id", price.productId().isEmpty() ? "prod_of_" + price.id : price.productId()},
                       {"name", offer.product.name.isEmpty() ? app.tierName(offer.tier) : offer.product.name},
                       {"prices", QJsonArray{sold}}});
}

QString subscribingText(const Step& step, const QString& plan)
{
    if (step.paying == Paying::Nothing)
        return Text::tr("Begin a trial of %1 with no card").arg(plan);
    if (step.days > 0)
        return Text::tr("Begin a trial of %1").arg(plan);
    return (step.paying == Paying::Bank ? Text::tr("Check out %1, paying by bank") : Text::tr("Check out %1"))
        .arg(plan);
}

} // namespace

QString ScenarioPlans::obstacleTo(const Scenario& scenario) const
{
    for (const Step& step : scenario.steps) {
        if (step.plan == Role::Founder && !plans.contains(step.plan))
            return Text::tr("The plan has no founder price.");
        if (step.plan != Role::Unknown && !plans.contains(step.plan))
            return Text::tr("%1 sells no second tier in that currency.").arg(app.name);
    }
    return {};
}

QString ScenarioPlans::textOf(const Step& step) const
{
    const QString tier = app.tierName(plans.value(step.plan).tier);
    const QString plan = QHash<Role, QString>{{Role::Founder, Text::tr("%1 at the founder price").arg(tier)},
                                              {Role::Unknown, Text::tr("a price that no plan lists")}}
                             .value(step.plan, tier);
    const std::array texts{
        subscribingText(step, plan),
        (step.atPeriodEnd ? Text::tr("Change to %1 at the period's end") : Text::tr("Change at once to %1"))
            .arg(plan),
        step.atPeriodEnd ? Text::tr("Cancel at the period's end") : Text::tr("Cancel now"),
        Text::tr("Undo the cancellation"),
        step.cardWorks ? Text::tr("Change to a card that works") : Text::tr("Change to a card that fails"),
        Text::tr("Pay the open invoice"),
        Text::tr("Refund the last payment"),
        Text::tr("Delete the customer"),
        step.atPeriodEnd ? Text::tr("Wait for the period's end")
                         : Text::tr("Wait %n day(s)", nullptr, static_cast<int>(step.days)),
        QString(step.request.method + " /v1/" + step.request.path)};
    return texts.at(static_cast<size_t>(step.kind));
}

ScenarioPlans scenarioPlansFor(store::Database& db, const QString& appId, const QString& plan)
{
    Catalog catalog = store::wholeCatalog(db);
    ScenarioPlans plans;
    plans.apps = catalog.apps;
    plans.app = appMeantBy(catalog.apps, appId);
    makeUpMissingPrices(catalog, plans.app);
    QList<Offer> offers = offersOf(plans.app, catalog);
    offers.removeIf([](const Offer& offer) { return offer.kind != OfferKind::Plan; });

    const Offer chosen = chosenAmong(offers, plans.app, planMeantBy(plan, plans.app, catalog));
    plans.plans[Role::Chosen] = chosen;
    if (const std::optional<Offer> other = neighbourOf(chosen, offers, plans.app)) {
        const bool isAbove = plans.app.tierRank(other->tier) > plans.app.tierRank(chosen.tier);
        plans.plans[Role::Lower] = isAbove ? chosen : *other;
        plans.plans[Role::Higher] = isAbove ? *other : chosen;
    }
    for (const Offer& offer : std::as_const(offers)) {
        if (offer.isFounder && offer.tier == chosen.tier && offer.listedAs == chosen.listedAs)
            plans.plans[Role::Founder] = offer;
    }
    for (const Offer& offer : std::as_const(plans.plans))
        plans.products << productFor(db, offer, plans.app);
    return plans;
}

} // namespace billhook::workbench
