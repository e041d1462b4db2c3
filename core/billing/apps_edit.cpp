#include "billing/apps_edit.h"

#include "base/error.h"

#include <QJsonArray>

namespace billhook {
namespace {

Apps merged(const Apps& current, const Apps& edited)
{
    Apps apps;
    for (const App& app : current) {
        const App* replacement = findApp(edited, app.id);
        apps << (replacement ? *replacement : app);
    }
    for (const App& app : edited) {
        if (findApp(current, app.id))
            continue;
        if (idsOf(current).contains(app.id, Qt::CaseInsensitive))
            throw Error(
                Text::tr("The id \"%1\" differs from another app's only in its letter case.").arg(app.id));
        apps << app;
    }
    return apps;
}

QSet<QString> listedPrices(const Apps& apps)
{
    QHash<QString, QString> owners;
    for (const App& app : apps) {
        for (const QString& price : app.prices()) {
            if (owners.contains(price))
                throw Error(
                    Text::tr("The price %1 is listed by both %2 and %3.").arg(price, owners[price], app.id));
            owners[price] = app.id;
        }
    }
    return {owners.keyBegin(), owners.keyEnd()};
}

/// The same plan, or if that is gone another of its tier.
Plan* successorPlanOf(const Plan& old, Apps& apps, const QString& appId)
{
    const auto app = std::ranges::find(apps, appId, &App::id);
    if (app == apps.end())
        return nullptr;
    auto heir = std::ranges::find(app->plans, old.id, &Plan::id);
    if (heir == app->plans.end())
        heir = std::ranges::find(app->plans, old.tier, &Plan::tier);
    return heir == app->plans.end() ? nullptr : &*heir;
}

void carryOverPrices(const Plan& old, Plan* heir, const QSet<QString>& listed, AppsEdit& edit)
{
    for (const QString& price : old.prices()) {
        if (!listed.contains(price) && !heir) {
            edit.droppedPrices << price;
        } else if (!listed.contains(price)) {
            heir->otherPrices << price;
            if (!old.otherPrices.contains(price))
                edit.retiredPrices << price;
        }
        if (heir && old.isFounderPrice(price) && heir->otherPrices.contains(price)
            && !heir->isFounderPrice(price))
            heir->otherFounderPrices << price;
    }
}

void writeOtherPrices(App& app)
{
    QJsonArray plans = app.json.value(u"plans").toArray();
    for (qsizetype i = 0; i < plans.size(); ++i) {
        QJsonObject plan = plans.at(i).toObject();
        for (const auto& [key, prices] :
             {std::pair("other_prices", app.plans[i].otherPrices),
              std::pair("other_founder_prices", app.plans[i].otherFounderPrices)}) {
            if (!prices.isEmpty())
                plan[key] = QJsonArray::fromStringList(prices);
        }
        plans[i] = plan;
    }
    if (!plans.isEmpty())
        app.json["plans"] = plans;
}

} // namespace

AppsEdit editApps(const Apps& current, const Apps& edited, OtherApps others)
{
    AppsEdit edit;
    edit.apps = others == OtherApps::Keep ? merged(current, edited) : edited;
    const QSet<QString> listed = listedPrices(edit.apps);
    for (const App& app : current) {
        for (const Plan& old : app.plans)
            carryOverPrices(old, successorPlanOf(old, edit.apps, app.id), listed, edit);
    }
    std::ranges::for_each(edit.apps, writeOtherPrices);
    return edit;
}

} // namespace billhook
