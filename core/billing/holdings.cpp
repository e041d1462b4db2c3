#include "billing/holdings.h"

#include "billing/clearing.h"

namespace billhook {
namespace {

using namespace std::chrono_literals;

/// Whether a subscription's own records show that its first payment has come, or never will.
bool isFirstPaymentSettled(const CustomerRecords& part)
{
    const QString& status = part.subscriptions.first().status;
    const auto isSettled = [](const Invoice& invoice) {
        return invoice.isFirst() && invoice.status != u"open" && invoice.status != u"draft";
    };
    return status == u"canceled" || status == u"incomplete_expired"
           || std::ranges::any_of(part.invoices, isSettled);
}

class HoldingsBuilder {
public:
    HoldingsBuilder(const CustomerRecords& records, const Catalog& catalog, Instant now)
        : m_records(records), m_catalog(catalog), m_now(now), m_parts(splitBySubscription(records))
    {
        for (const Payment& payment : records.payments)
            m_payments[payment.paymentId] << payment;
    }

    void add(const Subscription& subscription, const Owner& owner)
    {
        holdings.subscriptions << evaluateSubscription(subscription, owner, m_parts[subscription.id],
                                                       m_catalog, m_now);
        addMembership(owner);
    }

    void add(const Checkout& checkout, const Owner& owner)
    {
        holdings.purchases << purchasesIn(checkout, owner, m_payments.value(checkout.paymentId), m_catalog);
        if (checkout.mode == u"subscription" && checkout.status == u"complete"
            && !m_parts.contains(checkout.subscriptionId())) {
            const App* app = findApp(m_catalog.apps, owner.appId);
            const bool counts = app && checkout.isPaid() && !m_records.isDeleted();
            holdings.checkouts << EarlyCheckout{checkout, owner,
                                                counts ? tierOfCheckout(checkout, *app) : QString()};
        }
        if (isPending(checkout))
            holdings.pendingPayments << PendingPayment{checkout, owner};
        addMembership(owner);
    }

    void addMembership(const Owner& owner)
    {
        if (m_records.id.isEmpty() || m_members.contains({owner.appId, owner.userId}))
            return;
        m_members.insert({owner.appId, owner.userId});
        holdings.memberships << Membership{m_records.id, owner, m_records.isDeleted(),
                                           m_records.customer ? m_records.customer->created : MaybeInstant()};
    }

    Holdings holdings;

private:
    bool isPending(const Checkout& checkout) const
    {
        const auto part = m_parts.constFind(checkout.subscriptionId());
        return checkout.awaitsPayment() && !m_records.failedCheckouts.contains(checkout.id)
               && !m_records.isDeleted() && checkout.created > m_now - longestClearing
               && (part == m_parts.cend() || !isFirstPaymentSettled(*part));
    }

    const CustomerRecords& m_records;
    const Catalog& m_catalog;
    const Instant m_now;
    QHash<QString, CustomerRecords> m_parts;
    QHash<QString, QList<Payment>> m_payments;
    QSet<std::pair<QString, QString>> m_members;
};

} // namespace

const PendingPayment* Holdings::pendingPaymentFor(const QString& packId) const
{
    const auto found = std::ranges::find_if(pendingPayments, [&](const PendingPayment& pending) {
        const Checkout& checkout = pending.checkout;
        const bool isForPlan =
            checkout.mode == u"subscription" || (checkout.pack.isEmpty() && !checkout.plan.isEmpty());
        return packId.isEmpty() ? isForPlan : checkout.pack == packId;
    });
    return found == pendingPayments.end() ? nullptr : &*found;
}

HoldingsByOwner::HoldingsByOwner(const Holdings& holdings)
{
    const auto sort = [&](auto list) {
        for (const auto& held : holdings.*list)
            m_parts[{held.owner.appId, held.owner.userId}].*list << held;
    };
    sort(&Holdings::subscriptions);
    sort(&Holdings::checkouts);
    sort(&Holdings::purchases);
    sort(&Holdings::pendingPayments);
    sort(&Holdings::memberships);
}

void HoldingsByOwner::addTo(Holdings& holdings, const QString& appId, const QString& userId) const
{
    const Holdings own = m_parts.value({appId, userId});
    holdings.subscriptions << own.subscriptions;
    holdings.checkouts << own.checkouts;
    holdings.purchases << own.purchases;
    holdings.pendingPayments << own.pendingPayments;
    holdings.memberships << own.memberships;
    if (appId.isEmpty() || userId.isEmpty())
        return;

    const Holdings withoutApp = m_parts.value({QString(), userId});
    for (const SubscriptionState& held : withoutApp.subscriptions) {
        holdings.withoutApp << held.subscription.id;
        holdings.paysUnknownPriceWithoutApp |= held.hasUnknownPrice();
    }
    for (const EarlyCheckout& held : withoutApp.checkouts)
        holdings.withoutApp << held.checkout.id;
    for (const Purchase& held : withoutApp.purchases)
        holdings.withoutApp << held.checkout.id;
}

Holdings holdingsOf(const CustomerRecords& records, const Catalog& catalog, Instant now)
{
    const QHash<QString, Owner> owners = ownersOf(records, catalog);
    HoldingsBuilder builder(records, catalog, now);
    for (const Subscription& subscription : records.subscriptions)
        builder.add(subscription, owners[subscription.id]);
    for (const Checkout& checkout : records.checkouts)
        builder.add(checkout, owners[checkout.id]);
    // A customer that names no app belongs wherever its subscriptions do.
    const Owner own = owners[records.id];
    if (builder.holdings.memberships.isEmpty() || (!own.appId.isEmpty() && !own.userId.isEmpty()))
        builder.addMembership(own);
    for (auto link = records.links.begin(); link != records.links.end(); ++link)
        builder.addMembership({link.key(), link.value(), OwnerBasis::Link, records.id});
    return builder.holdings;
}

MaybeInstant staleAt(const SubscriptionState& subscription)
{
    static const QStringList renewing{"trialing", "active", "past_due"};
    if (!renewing.contains(subscription.subscription.status) || subscription.customerDeleted
        || !subscription.periodEnd)
        return std::nullopt;
    return *subscription.periodEnd + std::chrono::days(3) + 1s;
}

MaybeInstant overdueAt(const EarlyCheckout& early)
{
    const Stamp& stamp = early.checkout.stamp;
    const MaybeInstant paidAt = stamp.eventId.isEmpty() ? early.checkout.created : stamp.at;
    return early.checkout.isPaid() && paidAt ? MaybeInstant(*paidAt + 1h + 1s) : std::nullopt;
}

MaybeInstant nextChange(const Holdings& holdings, Instant now)
{
    MaybeInstant next;
    const auto consider = [&](MaybeInstant at) {
        if (at > now)
            next = earliest(next, at);
    };
    for (const SubscriptionState& subscription : holdings.subscriptions) {
        consider(subscription.endsAt);
        consider(subscription.graceUntil);
        consider(staleAt(subscription));
    }
    for (const EarlyCheckout& early : holdings.checkouts)
        consider(overdueAt(early));
    for (const Grant& grant : holdings.grants)
        consider(grant.until);
    return next;
}

} // namespace billhook
