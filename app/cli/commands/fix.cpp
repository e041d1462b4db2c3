#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "app/cli/terminal.h"
#include "base/json.h"
#include "fixes/actions/purge.h"
#include "fixes/carry_out.h"
#include "fixes/unknown_outcomes.h"
#include "queries/json_views.h"

namespace billhook::cli {
namespace {

FixRequest requestOf(const Invocation& call)
{
    const Fix& fix = fixNamed(call.command().section(' ', -1));
    FixRequest request{fix.name, call.text(fix.name == purgeAction ? "CUSTOMER" : "ID")};
    for (const FixOption& option : fix.options) {
        if (call.has("--" + option.name))
            request.options[option.name] =
                option.type == FixOption::Type::Flag ? "true" : call.text("--" + option.name);
    }
    return request;
}

QJsonObject outcomeJson(const FixOutcome& outcome, const QString& phrase)
{
    const Preview& preview = outcome.preview;
    QJsonArray earlier;
    for (const Repayment& repayment : preview.earlier)
        earlier << toJson(repayment);
    QJsonObject json = toJson(preview.effect);
    json["action"] = preview.request.action;
    json["object_id"] = preview.request.id;
    json["customer_id"] = orNull(preview.customerId);
    json["preview"] = preview.token;
    json["earlier"] = earlier;
    json["second_equal"] = preview.isSecondEqual;
    json["confirm"] = orNull(phrase);
    json["done"] = outcome.isDone();
    json["repeat"] = outcome.isRepeat;
    json["audit"] = outcome.entry ? toJson(*outcome.entry) : QJsonValue();
    json["link"] = orNull(outcome.link);
    return json;
}

void printPreview(const Preview& preview)
{
    printLine(preview.whose.isEmpty() ? preview.effect.headline
                                      : preview.whose + ": " + preview.effect.headline);
    printEffect(preview.effect);
    printLine();
}

Exit runFix(Invocation& call)
{
    if (call.text("--reason").trimmed().isEmpty())
        throw UsageError(Text::tr("--reason is empty."));
    CommandContext command(call, CommandContext::Stripe::IfThereIsAKey, Text::tr("Asking Stripe"));
    JobContext& context = command.context();
    if (!context.db().isReadOnly())
        resolveUnknownOutcomes(context);

    FixOutcome outcome{previewFix(context, requestOf(call), call.text("--expect"))};
    const QString needed = confirmationFor({outcome.preview}, context.db().mode());
    // The command's own name is the word that a purge asks for.
    const QString phrase = needed == call.command() ? QString() : needed;
    if (call.has("--yes")) {
        if (call.has("--expect"))
            outcome.preview.token = call.text("--expect");
        if (!phrase.isEmpty() && call.text("--confirm").simplified() != phrase)
            outcome.preview.problem =
                Text::tr("this is live mode. To go ahead, add --confirm \"%1\".").arg(phrase);
        outcome = carryOut(context, {outcome.preview}, {call.text("--reason"), needed}).first();
        command.tidyUp();
    }

    if (call.wantsJson())
        printJson(outcomeJson(outcome, phrase));
    else if (!outcome.isRepeat) // whose preview would say that money moves
        printPreview(outcome.preview);
    if (!call.has("--yes")) {
        const QString confirming = phrase.isEmpty() ? QString() : QString(" --confirm \"%1\"").arg(phrase);
        printNotice(Text::tr("Nothing was done. To do exactly this, add --yes --expect %1")
                        .arg(outcome.preview.token + confirming));
        return Exit::Done;
    }
    call.wantsJson() || !outcome.isDone() ? printNotice(outcome.text()) : printLine(outcome.text());
    if (!call.wantsJson() && !outcome.link.isEmpty())
        printLine(outcome.link);
    return outcome.isDone() ? Exit::Done : Exit::Failed;
}

QList<Option> confirmationOptions()
{
    return {Option{"--reason TEXT", Text::tr("Why, for the audit log"), Option::Required},
            Option{"--yes", Text::tr("Do it, instead of only showing the preview")},
            Option{"--expect PREVIEW", Text::tr("Only if all is still as in that preview")}};
}

Command commandFor(const Fix& fix)
{
    const std::array values{"", " N", " MINOR", " DATE", " TEXT", " ID", " TEXT", " IDS"};
    const std::array targets{Text::tr("A customer"), Text::tr("A customer, or with --app a user"),
                             Text::tr("A subscription, or a customer that has only one"),
                             Text::tr("An invoice"), Text::tr("What it is about")};
    Command command{"fix " + fix.name,
                    fix.title,
                    {Option{"ID", targets.at(static_cast<size_t>(fix.target)), Option::Required}},
                    runFix};
    for (const FixOption& option : fix.options)
        command.options << Option{"--" + option.name + values.at(static_cast<size_t>(option.type)),
                                  option.label,
                                  option.need == FixOption::Required ? Option::Required : Option::Optional};
    command.options << confirmationOptions()
                    << Option{"--confirm TEXT",
                              Text::tr("In live mode, the words that the preview asks for")};
    return command;
}

} // namespace

void printEffect(const Effect& effect)
{
    QList<QStringList> table{{"  " + Text::tr("What"), Text::tr("Before"), Text::tr("After")}};
    for (const Change& change : effect.changes)
        table << QStringList{"  " + change.what, change.before, change.after};
    if (!effect.changes.isEmpty())
        printTable(table);
    for (const Amount& amount : effect.amounts)
        printLine("  " + amountText(amount) + '.');
    for (const QString& note : effect.notes)
        printLine("  " + note);
}

QList<Command> fixCommands()
{
    QList<Command> commands{Command{"fix", Text::tr("Preview a fix, and with --yes do it")}};
    for (const Fix& fix : allFixes()) {
        if (fix.name != purgeAction)
            commands << commandFor(fix);
    }
    return commands;
}

Command purgeCommand()
{
    return {purgeAction, Text::tr("Remove a person's details from everywhere, and keep the amounts"),
            QList{Option{"CUSTOMER", Text::tr("The customer's id"), Option::Required},
                  Option{"--at-stripe", Text::tr("Also delete the customer at Stripe")}}
                + confirmationOptions(),
            runFix};
}

} // namespace billhook::cli
