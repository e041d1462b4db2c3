#include "exercise/stories.h"
#include "fixes/migration/plan.h"

namespace billhook::exercise {
namespace {

/// What the whole migration's preview makes of this subscription, from Stripe's lists.
QString verdictOfPlan(JobContext& context, const PriceMigration& migration, const QString& id)
{
    const MigrationPlan plan = planMigration(context, migration, noProgress);
    for (const Migrant& migrant : plan.moving + plan.alreadyMoved + plan.leftOut) {
        if (migrant.subscriptionId == id)
            return migrant.exclusion ? nameOf(*migrant.exclusion) : "moving";
    }
    return {};
}

void migratePrices(Runner& fixes, TestCustomer& customer)
{
    const TestAccount& account = customer.account();
    customer.useCard(TestCustomer::Card::Pays);
    const QString id = customer.subscribe({"basic"});
    const auto isListedAs = [&](const QString& expected, const PriceMigration& migration) -> OwnCheck {
        return [&fixes, id, expected, migration](const FixOutcome&) {
            return Comparisons{Comparison{Text::tr("In the next migration's preview"), expected,
                                          verdictOfPlan(fixes.context(), migration, id)}};
        };
    };

    const PriceMigration scheduled{account.price("basic"), account.price("plus")};
    const PriceMigration atOnce{account.price("plus"), account.price("basic"), false};
    customer.advanceBy(std::chrono::days(10));
    fixes.run(moveRequest(scheduled, id),
              {.when = Expectation::When::Later, .check = isListedAs("moving", atOnce)});
    // The first move's schedule is still attached, in its last phase.
    customer.advanceBy(std::chrono::days(10));
    fixes.run(moveRequest(atOnce, id), {.check = isListedAs({}, atOnce)});
}

} // namespace

Story migrationStory()
{
    return {"migrate-price", migratePrices};
}

} // namespace billhook::exercise
