#include "queries/customer_overview.h"

#include "store/audit.h"
#include "store/mirror.h"
#include "store/money/cards.h"
#include "store/money/charges.h"
#include "store/money/discounts.h"
#include "store/money/payments.h"
#include "store/money/tax_ids.h"
#include "store/privacy/purge.h"
#include "stripe/schedules.h"

namespace billhook {
namespace {

constexpr qsizetype mostOthers = 20;

QList<ScheduledChange> changesBySchedule(store::Database& db, store::RecordLoader& loader,
                                         const Subscription& subscription)
{
    using enum ScheduledChange::What;
    const auto schedule = store::findNewest(db, {subscription.scheduleId, Kind::Schedule});
    const bool isActive = schedule && recordOf(schedule->object).status == u"active";
    const auto coming = isActive ? stripe::comingChangeIn(schedule->json) : std::nullopt;
    if (!coming)
        return {};
    if (coming->isPause) {
        QList<ScheduledChange> changes;
        if (subscription.status != u"paused")
            changes << ScheduledChange{Pause};
        if (coming->resumesAt)
            changes << ScheduledChange{Resumption, coming->resumesAt};
        return changes;
    }

    loader.loadPrices(coming->priceIds);
    ScheduledChange change{coming->priceIds.isEmpty() ? Cancellation : PlanChange, coming->at};
    for (qsizetype i = 0; i < coming->priceIds.size(); ++i) {
        SubscriptionItem& item = change.items.emplace_back();
        item.price = loader.catalog().prices.value(coming->priceIds[i]);
        item.price.id = coming->priceIds[i];
        item.quantity = coming->quantities.value(i);
    }
    return {change};
}

void addPlans(CustomerOverview& overview, store::Database& db, AccessReader& reader,
              const QString& customerId, Instant now)
{
    const AccessReader::Account& account = reader.account(customerId);
    QHash<QString, QList<Invoice>> invoicesBySubscription;
    for (const Invoice& invoice : account.records.invoices)
        invoicesBySubscription[invoice.subscriptionId()] << invoice;

    store::DiscountLoader discounts(db, customerId);
    for (const SubscriptionState& held : account.holdings.subscriptions) {
        if (held.isOver())
            continue;
        const Subscription& subscription = held.subscription;
        const QList<Invoice> invoices = invoicesBySubscription.value(subscription.id);
        const Version newest = store::findNewest(db, {subscription.id, Kind::Subscription}).value();
        const RunningPlan plan = runningPlanOf(held, changesBySchedule(db, reader.loader(), subscription),
                                               discounts.discountsOf({newest}, invoices), invoices, now);
        const std::optional<NextInvoice> next = estimateNextInvoice(
            plan, invoices, overview.customer.value_or(Customer()).balance, reader.loader().catalog());
        if (next && (!overview.nextInvoice || next->at < overview.nextInvoice->at))
            overview.nextInvoice = next;
        overview.plans.prepend(plan);
    }
    const Access best = reader.access(reader.memberships(customerId).first());
    std::ranges::stable_partition(overview.plans, [&](const RunningPlan& plan) {
        return best.subscription && best.subscription->subscription.id == plan.held.subscription.id;
    });
}

void addPromotionCodes(CustomerOverview& overview, store::Database& db)
{
    for (const RunningPlan& plan : std::as_const(overview.plans)) {
        for (const Discount& discount : plan.discounts) {
            if (const auto found = store::findNewest(db, {discount.promotionCodeId, Kind::PromotionCode}))
                overview.promotionCodes[discount.promotionCodeId] =
                    std::get<PromotionCode>(found->object).code;
        }
    }
}

template <class Row>
QList<Row> typedRowsOf(store::Database& db, store::Table table, const QStringList& ids)
{
    QList<Row> rows;
    for (const store::AnyRow& row : store::rowsOf(db, table, ids))
        rows << std::get<Row>(row);
    return rows;
}

void addPayments(CustomerOverview& overview, store::Database& db, const CustomerRecords& records)
{
    QList<Payment> payments = store::paymentsOfCustomer(db, records.id);
    const PaymentsByInvoice byInvoice = store::paymentsOf(db, idsOf(records.invoices));
    overview.netPaid = netPaidOf(records.invoices, byInvoice, payments);
    for (const Invoice& invoice : records.invoices) {
        if (const auto reversal = reversalOf(invoice, byInvoice.value(invoice.id)))
            overview.reversals[invoice.id] = *reversal;
        payments << byInvoice.value(invoice.id);
    }

    std::ranges::sort(payments, std::greater(), [](const Payment& one) { return std::tie(one.at, one.id); });
    const auto repeats = std::ranges::unique(payments, {}, &Payment::id);
    payments.erase(repeats.begin(), repeats.end());
    QMap<Kind, QStringList> ids;
    for (const Payment& payment : std::as_const(payments)) {
        ids[payment.kind] << payment.id;
        if (payment.kind == Kind::Refund || payment.kind == Kind::CreditNote)
            overview.givenBack << payment;
    }
    overview.paymentCount = ids[Kind::Charge].size();
    overview.payments = typedRowsOf<store::PaymentRow>(
        db, store::Table::Payments, ids[Kind::Charge].mid(0, CustomerOverview::mostPayments));
    overview.disputes = typedRowsOf<store::DisputeRow>(db, store::Table::Disputes, ids[Kind::Dispute]);
}

void addOthers(CustomerOverview& overview, store::Database& db, AccessReader& reader,
               const QString& customerId)
{
    QList<store::User> users;
    for (const Membership& member : reader.memberships(customerId))
        users << store::User{member.owner.appId, member.owner.userId};
    const QStringList ids = store::otherCustomersOf(db, customerId, users).mid(0, mostOthers);
    for (const auto& row : typedRowsOf<store::CustomerRow>(db, store::Table::Customers, ids))
        overview.others << row.customer;
}

} // namespace

const RunningPlan* CustomerOverview::planOf(const QString& subscriptionId) const
{
    const auto found = std::ranges::find(plans, subscriptionId,
                                         [](const RunningPlan& plan) { return plan.held.subscription.id; });
    return found == plans.end() ? nullptr : &*found;
}

bool CustomerOverview::hasOpenDispute() const
{
    return std::ranges::any_of(disputes, isOpenDispute, &store::DisputeRow::status);
}

CustomerOverview overviewOf(store::Database& db, AccessReader& reader, const QString& customerId, Instant now)
{
    const CustomerRecords& records = reader.account(customerId).records;
    CustomerOverview overview;
    overview.customer = records.customer;
    addPlans(overview, db, reader, customerId, now);
    addPromotionCodes(overview, db);
    addPayments(overview, db, records);
    addOthers(overview, db, reader, customerId);
    overview.balanceCredits = store::auditOfObject(db, customerId, CustomerOverview::mostPayments);
    overview.balanceCredits.removeIf([](const AuditEntry& entry) {
        return entry.request.action != u"credit-balance" || entry.result() != Result::Done;
    });
    if (!records.isDeleted())
        overview.card = cardToCharge(
            store::walletOf(db, customerId, records.customer.value_or(Customer()).defaultMethodId),
            overview.plans.isEmpty() ? nullptr : &overview.plans.first().held.subscription);
    overview.taxIds = store::taxIdsOf(db, customerId);
    return overview;
}

} // namespace billhook
