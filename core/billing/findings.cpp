#include "billing/findings.h"

#include "billing/error.h"
#include "billing/words.h"

namespace billhook {
namespace {

bool isBilling(const SubscriptionState& held)
{
    return givesAccess(held.state) || held.state == State::Lapsed;
}

Finding about(FindingKind kind, const QStringList& objects, const Owner& owner, const QString& customerId,
              MaybeInstant since = {})
{
    return {kind, objects, owner.appId, owner.userId, customerId, since};
}

QList<Finding> subscriptionFindings(const QList<SubscriptionState>& subscriptions, Instant now)
{
    QList<Finding> findings;
    for (const SubscriptionState& held : subscriptions) {
        const Subscription& stripe = held.subscription;
        if (!held.unknownPrices.isEmpty() && held.state != State::Ended
            && stripe.status != u"incomplete_expired")
            findings << about(FindingKind::UnknownPrice, QStringList{stripe.id} + held.unknownPrices,
                              held.owner, stripe.customerId, stripe.stamp.at);
        if (const MaybeInstant stale = staleAt(held); stale && *stale <= now)
            findings << about(FindingKind::StaleSubscription, {stripe.id}, held.owner, stripe.customerId,
                              held.periodEnd);
    }
    return findings;
}

std::optional<Finding> doubleSubscription(const QList<SubscriptionState>& subscriptions)
{
    // One that will not renew bills no more, and one of add-ons alone is no second plan.
    QList<SubscriptionState> billing;
    std::ranges::copy_if(subscriptions, std::back_inserter(billing), [](const SubscriptionState& held) {
        const bool renews = !held.endsAt || held.endsAt > held.periodEnd;
        return isBilling(held) && renews && (!held.tier.isEmpty() || !held.unknownPrices.isEmpty());
    });
    if (billing.size() < 2 || billing.first().owner.appId.isEmpty()
        || billing.first().owner.basis == OwnerBasis::TwoUsers)
        return std::nullopt;
    Finding finding = about(FindingKind::DoubleSubscription, {}, billing.first().owner,
                            billing.first().subscription.customerId);
    for (const SubscriptionState& held : billing) {
        finding.objects << held.subscription.id;
        finding.since = std::max(finding.since, held.subscription.created);
    }
    return finding;
}

std::optional<Finding> duplicateCustomer(QList<Membership> memberships)
{
    memberships.removeIf([](const Membership& m) { return m.deleted || m.owner.appId.isEmpty(); });
    if (memberships.size() < 2)
        return std::nullopt;
    Finding finding =
        about(FindingKind::DuplicateCustomer, {}, memberships.first().owner, memberships.first().customerId);
    for (const Membership& membership : memberships) {
        finding.objects << membership.customerId;
        finding.since = std::max(finding.since, membership.created);
    }
    return finding;
}

std::optional<Finding> noUser(const Holdings& holdings)
{
    if (holdings.memberships.isEmpty() || !holdings.memberships.first().owner.userId.isEmpty())
        return std::nullopt;
    const Membership& membership = holdings.memberships.first();
    Finding finding = about(FindingKind::NoUser, {membership.customerId}, membership.owner,
                            membership.customerId, membership.created);
    for (const SubscriptionState& held : holdings.subscriptions) {
        if (givesAccess(held.state))
            finding.objects << held.subscription.id;
    }
    for (const EarlyCheckout& early : holdings.checkouts) {
        if (early.checkout.isPaid())
            finding.objects << early.checkout.id;
    }
    for (const PackPurchase& purchase : holdings.packs) {
        if (!purchase.refunded)
            finding.objects << purchase.checkout.id;
    }
    return finding.objects.size() > 1 && !membership.deleted ? std::optional(finding) : std::nullopt;
}

} // namespace

QList<Finding> findingsIn(const Holdings& holdings, Instant now)
{
    QList<Finding> findings = subscriptionFindings(holdings.subscriptions, now);
    for (const EarlyCheckout& early : holdings.checkouts) {
        if (const MaybeInstant overdue = overdueAt(early); overdue && *overdue <= now) {
            QStringList objects{early.checkout.id, early.checkout.subscriptionId()};
            objects.removeAll(QString());
            findings << about(FindingKind::CheckoutWithoutSubscription, objects, early.owner,
                              early.checkout.customerId, overdue);
        }
    }
    for (const auto& found : {doubleSubscription(holdings.subscriptions),
                              duplicateCustomer(holdings.memberships), noUser(holdings)}) {
        if (found)
            findings << *found;
    }
    return findings;
}

Finding findingFor(const UsageReport& report)
{
    const bool isUnknown = report.state == UsageState::OutcomeUnknown;
    const QString what = Text::tr("%1 of %2 on %3")
                             .arg(QString::number(report.quantity), report.eventName, dayText(report.at));
    const QString why = report.state == UsageState::TooOld
                            ? Text::tr("Stripe takes none that is over 35 days old.")
                            : report.note;
    return {isUnknown ? FindingKind::OutcomeUnknown : FindingKind::UsageNotSent,
            {report.id, report.customerId},
            report.appId,
            report.userId,
            report.customerId,
            report.at,
            isUnknown ? what : what + ". " + why};
}

QString summaryOf(const Finding& finding)
{
    const QString subject = finding.objects.value(0);
    const QString all = finding.objects.join(", ");
    const QString rest = finding.objects.mid(1).join(", ");
    switch (finding.kind) {
    case FindingKind::UnknownPrice:
        return Text::tr("Subscription %1 has the price %2, which no plan lists.").arg(subject, rest);
    case FindingKind::DoubleSubscription:
        return Text::tr("One user is billed more than once for %1, by %2.").arg(finding.appId, all);
    case FindingKind::DuplicateCustomer:
        return Text::tr("User %1 has more than one customer in %2: %3.")
            .arg(finding.userId, finding.appId, all);
    case FindingKind::NoUser:
        return Text::tr("Customer %1 pays through %2, which belongs to no user.").arg(subject, rest);
    case FindingKind::OrderUnsure:
        return Text::tr("Versions of %1 differ, and nothing tells which came last.").arg(subject);
    case FindingKind::PartialList:
        return Text::tr("Stripe sent only some of the items or lines of %1.").arg(subject);
    case FindingKind::StaleSubscription:
        return Text::tr("The period of %1 ended on %2, and no renewal or end has been seen.")
            .arg(subject, dayText(finding.since.value_or(Instant())));
    case FindingKind::CheckoutWithoutSubscription:
        return Text::tr("Checkout %1 was paid over an hour ago, and its subscription has not been seen.")
            .arg(subject);
    case FindingKind::MissingLocally:
        return Text::tr("Stripe has %1, and the mirror does not.").arg(subject);
    case FindingKind::DiffersFromStripe:
        return Text::tr("%1 differs from Stripe's: %2.").arg(subject, finding.detail);
    case FindingKind::MissingInStripe:
        return Text::tr("The mirror has %1, and Stripe does not.").arg(subject);
    case FindingKind::OutcomeUnknown:
        return Text::tr("Stripe may or may not have the usage of %1. Sending it again could bill it twice.")
            .arg(finding.detail);
    case FindingKind::UsageNotSent:
        return Text::tr("This usage was never billed: %1").arg(finding.detail);
    case FindingKind::FailedEvent:
        break;
    }
    return Text::tr("Event %1 could not be applied: %2.").arg(subject, finding.detail);
}

} // namespace billhook
