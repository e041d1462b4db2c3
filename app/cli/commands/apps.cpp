#include "mirror/apps/apps.h"
#include "app/cli/commands/commands.h"
#include "billing/apps_file.h"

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

Exit runAppsShow(Invocation& call)
{
    const Apps apps = call.read(currentApps);
    if (call.wantsJson())
        printJson(writeApps(apps));
    else if (apps.isEmpty())
        printLine(Text::tr("There are no apps yet. Load them with `billhook-cli apps apply FILE`."));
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
