#include "app/cli/commands/commands.h"
#include "app/cli/commands/fixes/fixing.h"
#include "app/cli/terminal.h"
#include "fixes/actions/purge.h"
#include "fixes/batches/batch.h"
#include "fixes/batches/chosen_payments.h"
#include "fixes/migration/price_move.h"
#include "fixes/unknown_outcomes.h"

namespace billhook::cli {
namespace {

QList<FixRequest> requestsOf(const Invocation& call)
{
    const Fix& fix = fixNamed(call.command().section(' ', -1));
    FixRequest request{fix.name};
    for (const FixOption& option : fix.options) {
        if (call.has("--" + option.name))
            request.options[option.name] =
                option.type == FixOption::Type::Flag ? "true" : call.text("--" + option.name);
    }
    return forEach(call.texts(fix.name == purgeAction ? "CUSTOMER" : "ID"), request);
}

void printPreview(const Preview& preview)
{
    printLine(preview.whose.isEmpty() ? preview.effect.headline
                                      : preview.whose + ": " + preview.effect.headline);
    printEffect(preview.effect);
    printLine();
}

Exit runSingle(Invocation& call, CommandContext& command, const Preview& preview)
{
    JobContext& context = command.context();
    FixOutcome outcome{preview};
    const QString needed = confirmationFor({outcome.preview}, context.db().mode());
    // The command's own name is the word that a purge asks for.
    const QString phrase = needed == call.command() ? QString() : needed;
    if (call.has("--yes")) {
        if (call.has("--expect"))
            outcome.preview.token = call.text("--expect");
        outcome.preview.problem = missingConfirmation(call, phrase);
        outcome = carryOut(context, {outcome.preview}, {reasonOf(call), needed}).first();
        command.tidyUp();
    }

    if (call.wantsJson())
        printJson(outcomeJson(outcome, phrase));
    else if (!outcome.isRepeat) // whose preview would say that money moves
        printPreview(outcome.preview);
    if (!call.has("--yes")) {
        printHowToConfirm(outcome.preview.token, phrase);
        return Exit::Done;
    }
    call.wantsJson() || !outcome.isDone() ? printNotice(outcome.text()) : printLine(outcome.text());
    if (!call.wantsJson() && !outcome.link.isEmpty())
        printLine(outcome.link);
    return outcome.isDone() ? Exit::Done : Exit::Failed;
}

Exit runFix(Invocation& call)
{
    reasonOf(call);
    const QList<FixRequest> requests = requestsOf(call);
    const QString label = Text::tr("Asking Stripe");
    const bool isAlone = withOneRefundEach(requests).size() == 1;
    CommandContext command(call, CommandContext::Stripe::IfThereIsAKey, isAlone ? label : QString());
    if (!command.context().db().isReadOnly())
        resolveUnknownOutcomes(command.context());

    const QList<Preview> previews =
        previewBatch(command.context(), requests, progressBar(label), call.text("--expect"));
    return isAlone ? runSingle(call, command, previews.first()) : runBatch(call, command, previews);
}

Command commandFor(const Fix& fix)
{
    const std::array values{"", " N", " MINOR", " DATE", " TEXT", " ID", " TEXT", " IDS"};
    const std::array targets{Text::tr("A customer"), Text::tr("A customer, or with --app a user"),
                             Text::tr("A subscription, or a customer that has only one"),
                             Text::tr("An invoice"), Text::tr("What it is about")};
    Command command{"fix " + fix.name,
                    fix.title,
                    {Option{"ID",
                            Text::tr("%1; or up to %2 of them")
                                .arg(targets.at(static_cast<size_t>(fix.target)))
                                .arg(largestBatch),
                            Option::OneOrMore}},
                    runFix};
    for (const FixOption& option : fix.options)
        command.options << Option{"--" + option.name + values.at(static_cast<size_t>(option.type)),
                                  option.label,
                                  option.need == FixOption::Required ? Option::Required : Option::Optional};
    command.options << confirmationOptions() << confirmOption();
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
        if (fix.name == migratePriceAction)
            commands << migratePriceCommand();
        else if (fix.name != purgeAction)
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
