#include "fixes/migration/plan_words.h"

#include "billing/words/words.h"
#include "fixes/actions/subscription_draft.h"
#include "fixes/batches/batch.h"

namespace billhook {
namespace {

Change mrrLine(const MrrChange& mrr)
{
    const Money change{mrr.after - mrr.before, mrr.currency};
    return {Text::tr("MRR in %1").arg(mrr.currency.toUpper()), moneyText({mrr.before, mrr.currency}),
            QString("%1 (%2%3)")
                .arg(moneyText({mrr.after, mrr.currency}), change.minor < 0 ? "" : "+", moneyText(change))};
}

void showTierOfMigration(Effect& effect, const MigrationPlan& plan, const Catalog& catalog)
{
    const App* app = findApp(catalog.apps, catalog.appIdOf(plan.from));
    const QString before = app ? catalog.tierOf(plan.from, *app) : QString();
    if (before.isEmpty())
        return;
    const QString after = catalog.tierOf(plan.to, *app);
    if (after.isEmpty())
        effect.notes << Text::tr(
                            "The new price gives no tier of %1. Add it to a plan in Apps and prices first.")
                            .arg(app->name);
    else if (after != before)
        effect.changes << Change{Text::tr("Tier"), app->tierName(before), app->tierName(after)};
}

QStringList notesOnMoving(const MigrationPlan& plan)
{
    const auto day = [](const Migrant& migrant) { return dayText(migrant.renewsAt.value_or(Instant())); };
    const QString first = day(plan.moving.first());
    const QString last = day(plan.moving.last());
    QStringList notes{
        first == last
            ? Text::tr("Nothing is charged now. The new price is first billed on %1.").arg(first)
            : Text::tr(
                  "Nothing is charged now. Each is first billed the new price at its renewal, from %1 to %2.")
                  .arg(first, last),
        plan.migration.schedules
            ? Text::tr("While the change is scheduled, the customer can neither change nor "
                       "cancel the subscription in the portal.")
            : Text::tr("Each subscription has the new price at once, and the portal goes on working."),
        Text::tr("MRR is after today's discounts, and counts no trials. Billhook tells no customer of the "
                 "change.")};
    const auto unvalued = static_cast<int>(
        std::ranges::count_if(plan.moving, [](const Migrant& migrant) { return !migrant.mrrAfter; }));
    if (unvalued > 0)
        notes << Text::tr("The MRR leaves out %Ln subscription(s) of unknown value.", nullptr, unvalued);
    return notes;
}

} // namespace

Effect effectOfMigration(const MigrationPlan& plan, const Catalog& catalog)
{
    Effect effect{Text::tr("Nobody is left to move")};
    if (!plan.moving.isEmpty()) {
        effect.headline = Text::tr("Move %Ln subscription(s) to the new price", nullptr,
                                   static_cast<int>(plan.moving.size()));
        effect.changes << Change{Text::tr("Price"), itemText(plan.from, {}, catalog),
                                 itemText(plan.to, {}, catalog)};
        showTierOfMigration(effect, plan, catalog);
        std::ranges::transform(plan.mrr, std::back_inserter(effect.changes), mrrLine);
        effect.notes << notesOnMoving(plan);
    }
    if (const auto moved = static_cast<int>(plan.alreadyMoved.size()); moved > 0)
        effect.notes << Text::tr("Moved before, and skipped: %L1.").arg(moved);
    return effect;
}

QString leftOutText(const Migrant& migrant)
{
    return Text::tr("%1 is left out: %2")
        .arg(whoseAndId(migrant.whose, migrant.subscriptionId), exclusionText(migrant.exclusion.value()));
}

} // namespace billhook
