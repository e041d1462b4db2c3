#include "app/cli/commands/commands.h"
#include "app/cli/commands/fixes/fixing.h"
#include "app/cli/terminal.h"
#include "base/json.h"
#include "fixes/batches/batch.h"
#include "fixes/migration/plan_words.h"
#include "fixes/migration/run.h"
#include "fixes/unknown_outcomes.h"

namespace billhook::cli {
namespace {

QJsonObject migrantJson(const Migrant& migrant)
{
    QJsonObject json{{"subscription_id", migrant.subscriptionId},
                     {"customer_id", migrant.customerId},
                     {"renews_at", orNull(migrant.renewsAt)},
                     {"currency", migrant.currency}};
    if (migrant.exclusion) {
        json["reason"] = nameOf(*migrant.exclusion);
    } else {
        json["mrr_before"] = orNull(migrant.mrrBefore);
        json["mrr_after"] = orNull(migrant.mrrAfter);
    }
    return json;
}

QJsonArray migrantsJson(const QList<Migrant>& migrants)
{
    QJsonArray json;
    for (const Migrant& migrant : migrants)
        json << migrantJson(migrant);
    return json;
}

QJsonObject migrationJson(const MigrationPlan& plan, const std::optional<MigrationOutcome>& run,
                          const QString& phrase)
{
    const MigrationOutcome outcome = run.value_or(MigrationOutcome{.notReached = plan.moving.size()});
    QJsonArray mrr;
    for (const MrrChange& change : plan.mrr)
        mrr << QJsonObject{{"currency", change.currency},
                           {"before", change.before},
                           {"after", change.after},
                           {"change", change.after - change.before}};
    QJsonArray failed;
    for (const FailedMove& move : outcome.failed) {
        QJsonObject json = migrantJson(move.migrant);
        json["message"] = move.message;
        failed << json;
    }
    QJsonObject json = toJson(plan.effect);
    json["action"] = migratePriceAction;
    json["from"] = plan.from.id;
    json["to"] = plan.to.id;
    json["preview"] = plan.token;
    json["confirm"] = orNull(phrase);
    json["mrr"] = mrr;
    json["moves"] = migrantsJson(plan.moving);
    json["left_out"] = migrantsJson(plan.leftOut + outcome.leftOut);
    json["already_moved"] = plan.alreadyMoved.size();
    json["moved"] = outcome.moved.size();
    json["not_reached"] = outcome.notReached;
    json["failed"] = failed;
    json["done"] = run && run->isDone();
    return json;
}

void printLeftOut(const QList<Migrant>& migrants)
{
    for (const Migrant& migrant : migrants)
        printLine("  " + leftOutText(migrant));
}

void printMigrationPlan(const MigrationPlan& plan)
{
    printLine(plan.effect.headline);
    printEffect(plan.effect);
    printLeftOut(plan.leftOut);
    printLine();
}

void printMigrationOutcome(const MigrationOutcome& outcome)
{
    printLine(outcome.text());
    printLeftOut(outcome.leftOut);
    for (const FailedMove& move : outcome.failed)
        printLine("  " + whoseAndId(move.migrant.whose, move.migrant.subscriptionId) + ": " + move.message);
}

Exit runMigratePrice(Invocation& call)
{
    const QString reason = reasonOf(call);
    CommandContext command(call, CommandContext::Stripe::IfThereIsAKey, {});
    JobContext& context = command.context();
    if (!context.db().isReadOnly())
        resolveUnknownOutcomes(context);

    const MigrationPlan plan =
        planMigration(context, {call.text("OLD_PRICE"), call.text("--to"), !call.has("--no-schedule")},
                      progressBar(Text::tr("Asking Stripe")));
    const QString phrase = confirmationFor(plan, context.db().mode());
    const bool hasChanged = call.has("--expect") && !isAsExpected(context.db(), plan, call.text("--expect"));
    const QString unconfirmed = missingConfirmation(call, phrase);
    if (!call.wantsJson())
        printMigrationPlan(plan);

    std::optional<MigrationOutcome> outcome;
    if (call.has("--yes") && !hasChanged && unconfirmed.isEmpty()) {
        outcome = runMigration(context, plan, {reason, phrase}, fixingBar());
        command.tidyUp();
    }
    if (call.wantsJson())
        printJson(migrationJson(plan, outcome, phrase));
    else if (outcome)
        printMigrationOutcome(*outcome);

    if (outcome && call.wantsJson())
        printNotice(outcome->text());
    if (outcome)
        return outcome->isDone() ? Exit::Done : Exit::Failed;
    if (call.has("--yes"))
        throw Error(FixOutcome{Preview{.problem = unconfirmed}, hasChanged}.text());
    printHowToConfirm(plan.token, phrase);
    return Exit::Done;
}

} // namespace

Command migratePriceCommand()
{
    const QList<Option> options{
        Option{"OLD_PRICE", Text::tr("The old price's id or lookup key"), Option::Required},
        Option{"--to NEW_PRICE", Text::tr("The new price's id or lookup key"), Option::Required},
        Option{"--no-schedule", fixNamed(migratePriceAction).options.last().label}};
    return {QString("fix ") + migratePriceAction,
            Text::tr("Move everyone on a price to a new one at their renewal, except founders"),
            options + confirmationOptions() + QList{confirmOption()}, runMigratePrice};
}

} // namespace billhook::cli
