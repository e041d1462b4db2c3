#include "billing/findings.h"

#include "base/error.h"
#include "billing/sales/selling.h"
#include "billing/words/words.h"

#include <QCryptographicHash>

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
        if (held.hasUnknownPrice())
            findings << about(FindingKind::UnknownPrice, QStringList{stripe.id} + held.unknownPrices,
                              held.owner, stripe.customerId, stripe.stamp.at);
        if (held.isRunningUnpaid() && !held.endsAt)
            findings << about(FindingKind::FirstPaymentFailed, {stripe.id, held.failedStart->evidenceId},
                              held.owner, stripe.customerId, held.failedStart->at);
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

std::optional<Finding> noUser(const Holdings& holdings, const Apps& apps)
{
    if (holdings.memberships.isEmpty() || !holdings.memberships.first().owner.userId.isEmpty())
        return std::nullopt;
    const Membership& membership = holdings.memberships.first();
    if (const App* app = findApp(apps, membership.owner.appId); !app || app->userKeys.isEmpty())
        return std::nullopt;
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
    for (const Purchase& purchase : holdings.purchases) {
        if (purchase.stands())
            finding.objects << purchase.checkout.id;
    }
    finding.objects.removeDuplicates();
    return finding.objects.size() > 1 && !membership.deleted ? std::optional(finding) : std::nullopt;
}

} // namespace

QList<Finding> findingsIn(const Holdings& holdings, const Apps& apps, Instant now)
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
    // The others are about an app's users.
    if (apps.isEmpty())
        return findings;
    for (const auto& found : {doubleSubscription(holdings.subscriptions),
                              duplicateCustomer(holdings.memberships), noUser(holdings, apps)}) {
        if (found)
            findings << *found;
    }
    return findings;
}

QList<SubscriptionState> unmeteredSubscriptions(const QList<SubscriptionState>& subscriptions,
                                                const Apps& apps)
{
    QSet<QString> meteredApps;
    for (const SubscriptionState& held : subscriptions) {
        const auto isMetered = [](const SubscriptionItem& item) { return item.price.metered; };
        if (!held.isOver()
            && (held.subscription.partial || std::ranges::any_of(held.subscription.items, isMetered)))
            meteredApps << held.owner.appId;
    }
    QList<SubscriptionState> unmetered;
    std::ranges::copy_if(subscriptions, std::back_inserter(unmetered), [&](const SubscriptionState& held) {
        const App* app = findApp(apps, held.owner.appId);
        return app && hasMeters(*app) && givesAccess(held.state) && !meteredApps.contains(app->id);
    });
    return unmetered;
}

Finding unbilledUsageFinding(const SubscriptionState& unmetered, Instant firstUsage)
{
    return about(FindingKind::UsageNotBilled, {unmetered.subscription.id}, unmetered.owner,
                 unmetered.subscription.customerId, firstUsage);
}

Finding findingFor(const UsageReport& report)
{
    const bool isUnknown = report.state == UsageState::OutcomeUnknown;
    const QString what = Text::tr("%1 of %2 on %3")
                             .arg(QString::number(report.quantity), report.eventName, dayText(report.at));
    const QString why = report.state == UsageState::TooOld
                            ? Text::tr("Stripe takes none that is over 35 days old.")
                            : report.note;
    return {
        isUnknown ? FindingKind::OutcomeUnknown : FindingKind::UsageNotSent,
        {report.id, report.customerId},
        report.appId,
        report.userId,
        report.customerId,
        report.at,
        isUnknown
            ? Text::tr("Stripe may or may not have the usage of %1. Sending it again could bill it twice.")
                  .arg(what)
            : what + ". " + why};
}

Finding findingFor(const AuditEntry& action)
{
    return {
        FindingKind::OutcomeUnknown,
        QStringList{action.id, action.request.id},
        action.appId,
        action.userId,
        action.customerId,
        action.at,
        Text::tr("Stripe may or may not have acted on the %1 of %2, and cannot be asked. Sending it again "
                 "could act twice.")
            .arg(action.request.action, action.request.id)};
}

QString findingId(const Finding& finding)
{
    QStringList parts{nameOf(finding.kind), finding.appId};
    parts << (isAboutTable(finding.kind) ? QStringList{finding.userId} : finding.objects);
    for (const Difference& difference : finding.differences)
        parts << difference.what << difference.ours << difference.theirs;
    if (finding.kind == FindingKind::StaleSubscription && finding.since)
        parts << toIso(*finding.since);
    return "fnd_"
           + QCryptographicHash::hash(parts.join('\n').toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

} // namespace billhook
