#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "app/cli/commands/scenario_options.h"
#include "app/cli/terminal.h"
#include "runtime/files/sheet_file.h"
#include "workbench/check/handler_check.h"

#include <QFileInfo>

namespace billhook::cli {
namespace {

workbench::CheckOptions checkOptionsOf(const Invocation& call)
{
    constexpr qint64 longestTimeout = 600'000;
    const workbench::Weather weather = weatherOf(call);
    workbench::CheckOptions options;
    options.to = call.text("--to");
    options.appId = call.text("--app");
    options.plan = call.text("--plan");
    options.statusUrl = call.text("--status-url");
    options.statusPath = call.text("--status-path");
    options.createUserUrl = call.text("--create-user");
    options.userPattern = call.text("--user");
    options.only = call.texts("--only");
    options.seed = weather.seed;
    options.isOldShape = weather.isOldShape;
    options.timeout =
        std::chrono::milliseconds(call.number("--wait", options.timeout.count(), longestTimeout));
    options.sandboxPort = sandboxPortOf(call);
    if (call.has("--scenarios"))
        options.scenarioFolder = QFileInfo(call.text("--scenarios")).absoluteFilePath();
    if (call.has("--weather"))
        options.hazards = weather.hazards;
    if (call.has("--status-path") && !call.has("--status-url"))
        throw UsageError(Text::tr("--status-path goes with --status-url."));
    if (call.text("--junit") == u"-" && call.wantsJson())
        throw UsageError(Text::tr("--json and --junit - would both print. Give --junit a file."));
    return options;
}

void printReport(const workbench::CheckReport& report)
{
    const QStringList marks{Text::tr("pass"), Text::tr("FAIL"), Text::tr("skip")};
    const qsizetype longest = std::ranges::max(marks, {}, &QString::size).size();
    for (const workbench::CheckResult& check : report.checks) {
        const bool isSkipped = check.mark == workbench::Mark::Skipped;
        printLine(marks[static_cast<int>(check.mark)].leftJustified(longest) + "  " + check.title
                  + (isSkipped ? ": " + check.message : QString()));
    }
    for (const workbench::CheckResult& check : report.checks) {
        if (check.mark != workbench::Mark::Failed)
            continue;
        printLine();
        printLine(check.title);
        for (const QString& line : QStringList{check.message} + check.details())
            printLine("  " + line);
    }
    printLine();
    printLine(Text::tr("%1. The sandbox was at %2.").arg(report.summary(), report.sandbox.toString()));
}

Exit runCheckHandler(Invocation& call)
{
    const workbench::CheckOptions options = checkOptionsOf(call);
    CommandContext command(call,
                           call.workspace().isDemo() ? CommandContext::Stripe::IfThereIsAKey
                                                     : CommandContext::Stripe::Never,
                           {});
    const workbench::CheckReport report =
        workbench::checkHandler(command.context(), options, progressBar(Text::tr("Checking")));

    if (call.text("--junit") == u"-")
        std::ranges::for_each(QString::fromUtf8(report.junit()).trimmed().split('\n'), printLine);
    else
        call.wantsJson() ? printJson(toJson(report)) : printReport(report);
    if (call.has("--junit") && call.text("--junit") != u"-")
        saveFile(call.text("--junit"), report.junit());
    return report.count(workbench::Mark::Failed) == 0 ? Exit::Done : Exit::FindingsRemain;
}

} // namespace

Command checkHandlerCommand()
{
    const QList<Option> own{
        {"--to URL", Text::tr("The handler's address, or an endpoint's number"), Option::Required},
        {"--status-url URL",
         Text::tr(
             "Answers with JSON for {user}, {customer} or {email}; default the app's linked users table")},
        {"--status-path PATH", Text::tr("To the tier in that JSON; default tier")},
        {"--create-user URL",
         Text::tr("Gets a POST for each new user, if the app only updates those it knows")},
        {"--user PATTERN", Text::tr("For users' ids, with {uuid} or {number}; default {uuid}")},
        {"--only NAME", Text::tr("A scenario, signature or unknown-event"), Option::Repeatable},
        {"--wait MS", Text::tr("How long a wrong tier may take to come right; default 1000")},
        {"--junit FILE", Text::tr("Also write JUnit XML; - prints it instead")}};
    return {"check-handler",
            Text::tr(
                "Play the scenarios at your webhook handler, and check the tiers; exits with 3 on a failure"),
            own + playingOptions(), runCheckHandler};
}

} // namespace billhook::cli
