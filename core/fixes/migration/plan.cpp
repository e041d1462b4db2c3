#include "fixes/migration/plan.h"

#include "billing/pricing.h"
#include "billing/revenue/valuation.h"
#include "crypto/digest.h"
#include "fixes/actions/subscription_draft.h"
#include "fixes/migration/plan_words.h"
#include "fixes/migration/subscribers.h"
#include "store/money/discounts.h"

namespace billhook {
namespace {

void valueMove(Migrant& migrant, store::Database& db, AccessReader& reader, const Subscription& subscription,
               const MigrationPlan& plan, const Catalog& catalog, Instant now)
{
    if (subscription.status != u"active" && subscription.status != u"past_due") {
        migrant.mrrBefore = migrant.mrrAfter = 0;
        return;
    }
    QList<Invoice> invoices = reader.account(subscription.customerId).records.invoices;
    invoices.removeIf([&](const Invoice& invoice) { return invoice.subscriptionId() != subscription.id; });
    const QHash<QString, Discount> discounts =
        store::DiscountLoader(db, subscription.customerId)
            .discountsOf({store::findNewest(db, subscription.id).value()}, invoices);
    const Valuer valuer{catalog, discounts, subscription, invoices};

    QList<SubscriptionItem> moved = subscription.items;
    for (SubscriptionItem& item : moved) {
        if (item.price.id == plan.from.id)
            item.price = plan.to;
    }
    const std::optional<qint64> before = valuer.mrrOf(subscription.items, subscription.discountIds, now);
    const std::optional<qint64> after = valuer.mrrOf(moved, subscription.discountIds, now);
    if (before && after)
        std::tie(migrant.mrrBefore, migrant.mrrAfter) = std::pair(before, after);
}

void addMigrant(MigrationPlan& plan, store::Database& db, const Subscriber& subscriber,
                const Catalog& catalog, Instant now)
{
    AccessReader reader(db, now);
    for (const SubscriptionState& held : reader.account(subscriber.customerId).holdings.subscriptions) {
        if (held.subscription.id != subscriber.subscriptionId || held.isOver())
            continue;
        const QList<store::AnyRow> rows = store::rowsOf(db, store::Table::Customers, {subscriber.customerId});
        const SubscriptionItem* item = itemWithPrice(held.subscription, plan.from.id);
        Migrant migrant{subscriber.subscriptionId,
                        subscriber.customerId,
                        rows.isEmpty() ? QString()
                                       : std::get<store::CustomerRow>(rows.first()).customer.text(),
                        mirroredExclusionOf(db, held, plan.from, plan.to),
                        item ? item->period.end : std::nullopt,
                        currencyOf(held.subscription)};
        if (migrant.exclusion) {
            (migrant.exclusion == Exclusion::AlreadyMoved ? plan.alreadyMoved : plan.leftOut) << migrant;
        } else {
            valueMove(migrant, db, reader, held.subscription, plan, catalog, now);
            plan.moving << migrant;
        }
    }
}

QList<MrrChange> mrrChangesOf(const QList<Migrant>& moving)
{
    QMap<QString, MrrChange> changes;
    for (const Migrant& migrant : moving) {
        MrrChange& change = changes[migrant.currency];
        const std::optional<qint64> before = checkedSum(change.before, migrant.mrrBefore.value_or(0));
        const std::optional<qint64> after = checkedSum(change.after, migrant.mrrAfter.value_or(0));
        if (!before || !after)
            throw Error(Text::tr("The MRR in %1 is too large to add up.").arg(migrant.currency.toUpper()));
        change = {migrant.currency, *before, *after};
    }
    return changes.values();
}

QString tokenOfPlan(const MigrationPlan& plan)
{
    QStringList parts{plan.from.id + ' ' + plan.to.id + (plan.migration.schedules ? " later" : " now")};
    for (const Migrant& migrant : plan.moving)
        parts << migrant.subscriptionId + ' ' + QString::number(migrant.mrrAfter.value_or(-1));
    parts.sort();
    return crypto::sha256(parts.join(',').toUtf8()).toHex().left(16);
}

} // namespace

MigrationPlan planMigration(JobContext& context, const PriceMigration& migration, const Progress& progress)
{
    store::Database& db = context.db();
    if (db.isReadOnly())
        throw store::ReadOnly();
    MigrationPlan plan{.migration = migration,
                       .from = fetchPriceNamed(context, migration.from),
                       .to = fetchPriceNamed(context, migration.to)};
    plan.migration.from = plan.from.id;
    plan.migration.to = plan.to.id;
    requireMigratable(plan.from, plan.to, migration.schedules);

    const QList<Subscriber> subscribers = fetchSubscribers(context, plan.from.id, progress);
    db.read([&] {
        const Catalog catalog = store::wholeCatalog(db);
        const Instant now = context.now();
        for (qsizetype i = 0; i < subscribers.size(); ++i) {
            if (!progress(i, subscribers.size()))
                throw stripe::Cancelled();
            addMigrant(plan, db, subscribers[i], catalog, now);
        }
        // If a long run is stopped, those who would have missed the change have had their turn.
        std::ranges::stable_sort(plan.moving, {}, &Migrant::renewsAt);
        std::ranges::stable_sort(plan.leftOut, {}, &Migrant::exclusion);
        plan.mrr = mrrChangesOf(plan.moving);
        plan.effect = effectOfMigration(plan, catalog);
    });
    plan.token = tokenOfPlan(plan);
    return plan;
}

QString confirmationFor(const MigrationPlan& plan, Mode mode)
{
    return mode == Mode::Live && !plan.moving.isEmpty() ? QString("migrate %1").arg(plan.moving.size())
                                                        : QString();
}

MigrationChoices migrationChoices(store::Database& db)
{
    const Catalog catalog = store::wholeCatalog(db);
    QMap<QString, Price> byLabel;
    for (const Price& price : catalog.prices) {
        if (!price.interval.isEmpty() && !price.deleted)
            byLabel[itemText(price, {}, catalog) + " · " + price.id] = price;
    }
    MigrationChoices choices;
    for (auto price = byLabel.cbegin(); price != byLabel.cend(); ++price) {
        choices.from << Choice{price->id, price.key()};
        if (price->active)
            choices.to << choices.from.last();
    }
    return choices;
}

} // namespace billhook
