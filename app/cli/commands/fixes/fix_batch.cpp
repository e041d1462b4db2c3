#include "app/cli/commands/commands.h"
#include "app/cli/commands/fixes/fixing.h"
#include "app/cli/terminal.h"
#include "base/json.h"
#include "fixes/batches/batch.h"

namespace billhook::cli {
namespace {

QJsonObject batchJson(const QList<Preview>& previews, const QList<FixOutcome>& outcomes,
                      const QString& phrase, bool wasConfirmed)
{
    QJsonArray results;
    QJsonArray failed;
    for (const FixOutcome& outcome : outcomes) {
        const Preview& preview = outcome.preview;
        QJsonObject result = outcomeJson(outcome, {});
        result["problem"] = orNull(preview.problem);
        results << result;
        if (wasConfirmed && !outcome.isDone())
            failed << QJsonObject{{"object_id", preview.request.id},
                                  {"customer_id", orNull(preview.customerId)},
                                  {"message", outcome.text()}};
    }
    return {{"action", previews.first().request.action},
            {"preview", tokenOf(previews)},
            {"confirm", orNull(phrase)},
            {"totals", toJson(Effect{.amounts = totalsOf(previews)}).value(u"amounts")},
            {"results", results},
            {"failed", failed},
            {"done", std::ranges::all_of(outcomes, &FixOutcome::isDone)}};
}

void printBatchPreview(const QList<Preview>& previews)
{
    for (const Preview& preview : previews) {
        const QString name = whoseAndId(preview.whose, preview.request.id);
        printLine(preview.problem.isEmpty() ? name + ": " + preview.effect.headline
                                            : Text::tr("%1 is left out: %2").arg(name, preview.problem));
        printEffect(preview.effect);
    }
    printLine();
    printLine(Text::tr("%1 of %2 can be done").arg(countReady(previews)).arg(previews.size()));
    for (const Amount& total : totalsOf(previews))
        printLine("  " + totalText(total) + '.');
    for (const QString& note : notesOnTotals(previews))
        printLine("  " + note);
    printLine();
}

void printBatchOutcomes(const QList<FixOutcome>& outcomes)
{
    printLine(Text::tr("%1 of %2 were done.")
                  .arg(std::ranges::count_if(outcomes, &FixOutcome::isDone))
                  .arg(outcomes.size()));
    for (const FixOutcome& outcome : outcomes) {
        const QString name = "  " + whoseAndId(outcome.preview.whose, outcome.preview.request.id) + ": ";
        if (!outcome.isDone() || outcome.isRepeat)
            printLine(name + outcome.text());
        else if (!outcome.link.isEmpty())
            printLine(name + outcome.link);
    }
}

} // namespace

Exit runBatch(Invocation& call, CommandContext& command, const QList<Preview>& previews)
{
    const QString phrase = confirmationFor(previews, command.context().db().mode());
    const bool hasChanged = call.has("--expect") && call.text("--expect") != tokenOf(previews);
    const QString unconfirmed = missingConfirmation(call, phrase);
    const bool acts = call.has("--yes") && !hasChanged && unconfirmed.isEmpty();
    if (!call.wantsJson())
        printBatchPreview(previews);

    QList<FixOutcome> outcomes;
    if (acts) {
        outcomes = carryOut(command.context(), previews, {reasonOf(call), phrase}, fixingBar());
        command.tidyUp();
    } else {
        for (const Preview& preview : previews)
            outcomes << FixOutcome{preview};
    }
    if (call.wantsJson())
        printJson(batchJson(previews, outcomes, phrase, acts));
    else if (acts)
        printBatchOutcomes(outcomes);

    if (acts)
        return std::ranges::all_of(outcomes, &FixOutcome::isDone) ? Exit::Done : Exit::Failed;
    if (countReady(previews) == 0)
        throw Error(Text::tr("None of them can be done."));
    if (call.has("--yes"))
        throw Error(FixOutcome{Preview{.problem = unconfirmed}, hasChanged}.text());
    printHowToConfirm(tokenOf(previews), phrase);
    return Exit::Done;
}

} // namespace billhook::cli
