#include "fixes/subject.h"

#include "billing/support/payment_status.h"
#include "store/app_rows.h"
#include "store/mirror.h"
#include "store/money/payments.h"
#include "store/privacy/purged.h"

namespace billhook {
namespace {

Membership memberFor(AccessReader& reader, const Subject& subject, const QString& appId)
{
    if (subject.held)
        return {subject.customer.id, subject.held->owner};
    for (const Membership& member : reader.memberships(subject.customer.id)) {
        if (appId.isEmpty() || member.owner.appId == appId)
            return member;
    }
    return {subject.customer.id, Owner{appId}};
}

store::CustomerLabel labelOf(store::Database& db, const QString& customerId)
{
    const QList<store::AnyRow> rows = store::rowsOf(db, store::Table::Customers, {customerId});
    return rows.isEmpty() ? store::CustomerLabel() : std::get<store::CustomerRow>(rows.first()).customer;
}

/// A dispute names only its charge.
QString customerIdOf(store::Database& db, const Record& record)
{
    const std::optional<Version> charge =
        record.kind == Kind::Dispute ? store::findNewest(db, record.parentId) : std::nullopt;
    return charge ? recordOf(charge->object).customerId : record.customerId;
}

bool isChargedBack(store::Database& db, const Record& record)
{
    QList<Payment> payments;
    if (record.kind == Kind::Invoice)
        payments = store::paymentsOf(db, {record.id}).value(record.id);
    else if (record.kind == Kind::Charge)
        payments = store::paymentsWithSiblings(db, {record.id});
    const qsizetype chargebacks = std::ranges::count_if(payments, [](const Payment& payment) {
        return payment.kind == Kind::Dispute && isChargeback(payment.status);
    });
    return chargebacks > 0 && chargebacks >= std::ranges::count_if(payments, [](const Payment& payment) {
                                  return payment.kind == Kind::Charge && payment.status == u"succeeded";
                              });
}

Subject withOwner(Subject subject, store::Database& db, AccessReader& reader, const Membership& member)
{
    subject.owner = member.owner;
    if (!member.customerId.isEmpty() || !member.owner.userId.isEmpty()) {
        subject.access = reader.access(member);
        subject.holdings = reader.holdings(member);
    }
    if (subject.customer.id.isEmpty())
        subject.customer = labelOf(db, subject.access.customerId);
    subject.table = store::usersTableOf(db, subject.owner.appId);
    subject.catalog = reader.loader().catalog();
    return subject;
}

} // namespace

QString Subject::currency() const
{
    if (held && held->subscription.currency.isEmpty() && held->planItem)
        return held->planItem->price.currency;
    if (held)
        return held->subscription.currency;
    return as<Customer>() ? as<Customer>()->balance.currency : QString();
}

bool isChargeback(const QString& disputeStatus)
{
    return !isInquiry(disputeStatus) && (isOpenDispute(disputeStatus) || disputeStatus == u"lost");
}

Subject subjectOf(store::Database& db, Target target, const QString& id, const QString& appId, Instant now)
{
    AccessReader reader(db, now);
    if (!appId.isEmpty())
        requireApp(reader.apps(), appId);
    Subject subject{.id = id, .now = now};
    if (const std::optional<Version> newest = store::findNewest(db, id);
        newest
        && (target != Target::User || appId.isEmpty() || !recordOf(newest->object).customerId.isEmpty()))
        subject.object = newest->object;
    subject.customer = labelOf(db, subject.object ? customerIdOf(db, recordOf(*subject.object)) : id);
    subject.isPurged = store::isPurged(db, subject.customer.id);
    subject.isChargedBack = subject.object && isChargedBack(db, recordOf(*subject.object));

    Membership member{.owner = Owner{appId}};
    if (!subject.customer.id.isEmpty()) {
        for (const SubscriptionState& held : reader.account(subject.customer.id).holdings.subscriptions) {
            if (held.subscription.id == id)
                subject.held = held;
        }
        member = memberFor(reader, subject, appId);
        for (const Membership& own : reader.account(subject.customer.id).holdings.memberships) {
            if (findApp(reader.apps(), own.owner.appId))
                subject.appIds << own.owner.appId;
        }
    } else if (target == Target::User && !appId.isEmpty() && !id.startsWith(u"cus_")) {
        return subjectOfUser(db, {appId, id}, now);
    }
    return withOwner(subject, db, reader, member);
}

Subject subjectOfUser(store::Database& db, const store::User& user, Instant now)
{
    AccessReader reader(db, now);
    return withOwner({.id = user.id, .now = now}, db, reader, {.owner = Owner{user.appId, user.id}});
}

QList<SubscriptionState> runningSubscriptions(const Subject& subject)
{
    QList<SubscriptionState> running = subject.holdings.subscriptions;
    running.removeIf([&](const SubscriptionState& held) {
        return held.subscription.customerId != subject.customer.id || held.isOver();
    });
    return running;
}

} // namespace billhook
