#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "app/cli/commands/scenario_options.h"
#include "app/cli/terminal.h"
#include "base/json.h"
#include "billing/words/words.h"
#include "workbench/scenario_run.h"

#include <QJsonArray>

namespace billhook::cli {
namespace {

Exit runScenarioList(Invocation& call)
{
    const workbench::ScenarioLibrary all =
        workbench::loadScenarios(call.workspace(), call.text("--scenarios"));
    QJsonArray json;
    QList<QStringList> table{{Text::tr("Name"), Text::tr("Steps") + '>', Text::tr("Story")}};
    for (const workbench::Scenario& scenario : all.scenarios) {
        json << QJsonObject{{"name", scenario.name},
                            {"title", scenario.title},
                            {"about", orNull(scenario.about)},
                            {"steps", scenario.steps.size()},
                            {"file", orNull(scenario.path)}};
        table << QStringList{scenario.name, QString::number(scenario.steps.size()),
                             scenario.about.isEmpty() ? scenario.title : scenario.about};
    }
    call.wantsJson() ? printJson(json) : printTable(table);
    std::ranges::for_each(all.problems, printNotice);
    return all.problems.isEmpty() ? Exit::Done : Exit::Failed;
}

void printStep(const workbench::PlayedStep& step, qsizetype number)
{
    printLine(QString("%1. %2  (%3)").arg(QString::number(number), step.text, momentText(step.at)));
    QList<std::pair<QString, QString>> lines;
    for (const workbench::ArrivedEvent& event : step.events) {
        QStringList parts{event.id};
        for (const DeliveryAttempt& answer : event.answers)
            parts << answer.outcomeText();
        lines.emplace_back(event.type, parts.join("  "));
    }
    printFacts(lines);
    printLine("  " + Text::tr("Tier: %1 (%2)").arg(step.access.tier, nameOf(step.access.state)));
}

Exit runScenario(Invocation& call)
{
    const workbench::Weather weather = weatherOf(call);
    const workbench::Scenario scenario =
        workbench::loadScenarios(call.workspace(), call.text("--scenarios")).find(call.text("NAME"));
    CommandContext command(call, CommandContext::Stripe::IfThereIsAKey, {});
    workbench::ScenarioRun run(command.context(),
                               {scenario, call.text("--app"), call.text("--plan"), call.text("--user"),
                                call.text("--to"), weather, sandboxPortOf(call)});
    if (!run.host().isMirrored())
        printNotice(
            Text::tr("This workspace is not connected to the sandbox, so it does not get these events."));

    QJsonArray steps;
    qsizetype refused = 0;
    while (!run.isOver()) {
        const workbench::PlayedStep step = run.playNext(command.context());
        refused += step.refusals();
        steps << toJson(step);
        if (!call.wantsJson())
            printStep(step, steps.size());
    }
    const workbench::Player& player = run.player();
    if (call.wantsJson())
        printJson(QJsonObject{{"scenario", scenario.name},
                              {"app_id", run.plans().app.id},
                              {"user_id", player.userId()},
                              {"customer_id", player.customerId()},
                              {"sandbox", run.host().address().toString()},
                              {"stored", run.host().isMirrored()},
                              {"steps", steps}});
    else
        printLine(Text::tr("The user is %1, and the customer %2.").arg(player.userId(), player.customerId()));
    return refused == 0 ? Exit::Done : Exit::FindingsRemain;
}

} // namespace

QList<Command> scenarioCommands()
{
    const QList<Option> own{
        {"NAME", Text::tr("One from the list, or a .json file"), Option::Required},
        {"--user ID", Text::tr("Default a new one")},
        {"--to URL", Text::tr("An address or an endpoint's number; default every endpoint")}};
    return {Command{"scenario", Text::tr("Play a user's story on the sandbox")},
            Command{"scenario list", Text::tr("Print the scenarios"), {scenariosOption()}, runScenarioList},
            Command{"scenario run", Text::tr("Play one; exits with 3 if a handler refuses an event"),
                    own + playingOptions(), runScenario}};
}

} // namespace billhook::cli
