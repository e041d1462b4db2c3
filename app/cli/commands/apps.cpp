#include "mirror/apps/apps.h"
#include "app/cli/commands/commands.h"
#include "billing/apps_file.h"
#include "mirror/apps/setup.h"

namespace billhook::cli {
namespace {

Exit runAppsApply(Invocation& call)
{
    const AppsEdit edit = applyAppsFile(call.database(), call.text("FILE"),
                                        call.has("--prune") ? OtherApps::Remove : OtherApps::Keep);
    if (call.wantsJson()) {
        QJsonObject json = writeApps(edit.apps);
        json["retired_prices"] = QJsonArray::fromStringList(edit.retiredPrices);
        json["dropped_prices"] = QJsonArray::fromStringList(edit.droppedPrices);
        printJson(json);
        return Exit::Done;
    }
    for (const QString& sentence : describeEdit(edit))
        printLine(sentence);
    return Exit::Done;
}

void printSetup(const AccessSetup& setup, const AccountSurvey& survey)
{
    QList<QStringList> rows{
        {Text::tr("Product"), Text::tr("Paying customers") + '>', Text::tr("App"), Text::tr("Tier")}};
    for (const ProductChoice& choice : setup.products) {
        const OpenProduct& open = *survey.product(choice.productId);
        rows << QStringList{open.product.name, QString::number(open.customers),
                            choice.givesTier ? choice.app : QString(),
                            choice.givesTier ? choice.tier : Text::tr("No tier")};
    }
    printTable(rows);
    const SetupEffect effect = effectOf(setup, survey);
    for (const AppEffect& app : effect.apps) {
        printLine();
        printLine(app.name + ". " + describeApp(app).join(' '));
        QList<std::pair<QString, QString>> facts{{Text::tr("User id"), userKeyText(app.userKey, survey)}};
        for (const UserKeyOption& option : app.existing ? QList<UserKeyOption>() : app.userKeyOptions) {
            if (option.keys != app.userKey.keys)
                facts.emplace_back(facts.size() == 1 ? Text::tr("Or") : QString(),
                                   userKeyText(option, survey));
        }
        printFacts(facts);
    }
    if (const QString rest = describeRest(effect); !rest.isEmpty())
        printLine(rest);
}

Exit runAppsSetUp(Invocation& call)
{
    const AccountSurvey survey = call.read(surveyAccount);
    if (survey.products.isEmpty())
        throw Error(survey.apps.isEmpty() ? Text::tr("There are no products yet. Sync or import them first.")
                                          : Text::tr("Every product is already set up."));
    AccessSetup setup = proposeSetup(survey);
    for (const AppEffect& app : call.has("--user-key") ? effectOf(setup, survey).apps : QList<AppEffect>())
        setup.userKeys[app.name] = {call.text("--user-key")};
    const bool saves = call.has("--yes");
    const AppsEdit edit = saves ? saveSetup(call.database(), setup, survey) : previewSetup(setup, survey);
    if (call.wantsJson()) {
        printJson(writeApps(edit.apps));
        return Exit::Done;
    }
    printSetup(setup, survey);
    printLine();
    printLine(
        saves
            ? describeEdit(edit).first()
            : Text::tr("Nothing was saved. Add --yes to save this, or --json for a file to edit and apply."));
    return Exit::Done;
}

Exit runAppsShow(Invocation& call)
{
    const Apps apps = call.read(currentApps);
    if (call.wantsJson())
        printJson(writeApps(apps));
    else if (apps.isEmpty())
        printLine(
            Text::tr("There are no apps yet. `billhook-cli apps set-up` proposes them from your products."));
    else
        std::ranges::for_each(apps, printApp);
    return Exit::Done;
}

} // namespace

void printApp(const App& app)
{
    printLine(QString("%1 (%2)").arg(app.name, app.id));
    printFacts(
        {{Text::tr("Status"), app.disabled ? Text::tr("Disabled") : QString()},
         {Text::tr("Tiers"), idsOf(app.tiers).join(" < ")},
         {Text::tr("Grace"), app.graceDays ? Text::tr("%n day(s)", nullptr, static_cast<int>(*app.graceDays))
                                           : Text::tr("While Stripe retries")},
         {Text::tr("User id"), app.userKeys.join(", ")},
         {Text::tr("Founder codes"), app.founderCodes.join(", ")},
         {Text::tr("Valid through"), app.founderCodesExpire.toString(Qt::ISODate)},
         {Text::tr("Packs"), idsOf(app.packs).join(", ")}});
    QList<QStringList> plans{{"  " + Text::tr("Plan"), Text::tr("Tier"), Text::tr("Price"),
                              Text::tr("Founder price"), Text::tr("No longer sold"),
                              Text::tr("Spots") + '>'}};
    for (const Plan& plan : app.plans) {
        plans << QStringList{"  " + plan.id,
                             plan.tier,
                             plan.price,
                             plan.founderPrice,
                             plan.otherPrices.join(", "),
                             plan.firstSubscribers ? QString::number(*plan.firstSubscribers) : QString()};
    }
    if (!app.plans.isEmpty())
        printTable(plans);
    printLine();
}

Command appsSetUpCommand()
{
    return {"apps set-up",
            Text::tr("Propose apps and tiers from the account's products; with --json, as an apps file"),
            {{"--user-key KEY",
              Text::tr("The metadata key that holds the user's id, instead of the proposed one")},
             {"--yes", Text::tr("Save the proposal")}},
            runAppsSetUp};
}

Command appsApplyCommand()
{
    return {"apps apply",
            Text::tr("Store the apps, tiers and plans in a file"),
            {{"FILE", Text::tr("An apps file, or - for standard input"), Option::Required},
             {"--prune", Text::tr("Also remove the apps that the file does not mention")}},
            runAppsApply};
}

Command appsShowCommand()
{
    return {"apps show", Text::tr("Print the apps; with --json, as an apps file"), {}, runAppsShow};
}

} // namespace billhook::cli
