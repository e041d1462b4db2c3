#include "fixes/offers.h"

#include "billing/words/words.h"
#include "fixes/actions/remedies.h"
#include "fixes/actions/subscription_draft.h"
#include "fixes/migration/price_move.h"
#include "fixes/obstacles.h"

namespace billhook {
namespace {

/// An older one is fixed from its own pane.
constexpr qsizetype mostSubmenus = 12;

class OfferList {
public:
    OfferList(store::Database& db, const ObjectDetails& details) : m_db(db), m_obstacles(db, details.now) {}

    void add(const QStringList& actions, const QString& id, FixGroup group, const QString& submenu = {})
    {
        for (const QString& action : actions) {
            // Someone would look for Change plan, and its obstacle says what to do first.
            const QString obstacle = m_obstacles.to({action, id});
            if (obstacle.isEmpty() || action == u"change-plan")
                addOne({action, id}, obstacle, group, submenu);
        }
    }

    void addOne(const FixRequest& request, const QString& obstacle, FixGroup group,
                const QString& submenu = {})
    {
        m_offers.all << FixOffer{request, fixNamed(request.action).title,
                                 m_db.isReadOnly() ? store::ReadOnly().message() : obstacle, group, submenu};
    }

    /// Offers the first of each of `actions` as a likely fix, if it can apply.
    void favour(const QStringList& actions)
    {
        for (const QString& action : actions) {
            const auto found = std::ranges::find_if(
                m_offers.all, [&](const FixOffer& o) { return o.request.action == action; });
            if (found != m_offers.all.end())
                addLikely(*found);
        }
    }

    void favourRemedy(const FixRequest& remedy)
    {
        if (!m_db.isReadOnly())
            addLikely({remedy, fixNamed(remedy.action).title, m_obstacles.to(remedy)});
    }

    const Offers& offers() const { return m_offers; }

private:
    void addLikely(const FixOffer& offer)
    {
        const auto isSame = [&](const FixOffer& other) {
            return other.request.action == offer.request.action;
        };
        if (offer.obstacle.isEmpty() && std::ranges::none_of(m_offers.likely, isSame))
            m_offers.likely << offer;
    }

    store::Database& m_db;
    Obstacles m_obstacles;
    Offers m_offers;
};

/// Those that have not ended. The one that decides access comes first, and then the newest.
QList<SubscriptionState> subscriptionsToOffer(const ObjectDetails& details)
{
    QList<SubscriptionState> running = details.subscriptions;
    running.removeIf(std::mem_fn(&SubscriptionState::isOver));
    const std::optional<SubscriptionState> best = details.access.value(0).access.subscription;
    std::stable_partition(running.begin(), running.end(), [&](const SubscriptionState& held) {
        return best && best->subscription.id == held.subscription.id;
    });
    return running.mid(0, mostSubmenus);
}

/// The id tells apart two subscriptions to one plan.
QString submenuTitle(const SubscriptionState& held, const Catalog& catalog)
{
    const Subscription& subscription = held.subscription;
    return held.planItem
               ? itemText(held.planItem->price, held.planItem->quantity, catalog, subscription.currency)
                     + " · " + subscription.id
               : subscription.id;
}

QString submenuTitle(const Invoice& invoice)
{
    return QString("%1 · %2 · %3")
        .arg(invoice.number.isEmpty() ? invoice.id : invoice.number,
             moneyText(invoice.money(invoice.isPaid() ? invoice.total : invoice.amountRemaining)),
             statusText(invoice.status));
}

void addSubscriptionOffers(OfferList& list, const QList<SubscriptionState>& running, const Catalog& catalog,
                           const QStringList& actions)
{
    for (const SubscriptionState& held : running)
        list.add(actions, held.subscription.id, FixGroup::Subscription,
                 running.size() > 1 ? submenuTitle(held, catalog) : QString());
}

QStringList subscriptionActions()
{
    return {"change-plan",   "drop-scheduled",  "change-quantity", "add-addon",
            "remove-addon",  "extend-trial",    "apply-coupon",    "apply-promotion-code",
            "give-discount", "remove-discount", "founder-price",   "move-billing-date",
            "pause",         "resume",          "cancel",          "undo-cancel"};
}

QStringList invoiceActions()
{
    return {"retry-payment", "send-invoice", "mark-paid",    "refund",
            "send-receipt",  "credit-note",  "void-invoice", "write-off"};
}

/// For a customer or a subscription: each invoice that is owed, and the last that was paid.
void addInvoiceOffers(OfferList& list, const ObjectDetails& details)
{
    QList<Invoice> invoices = details.invoices;
    invoices.removeIf([](const Invoice& invoice) { return !invoice.isOwed() || invoice.status == u"draft"; });
    invoices = invoices.mid(0, mostSubmenus);
    const auto paid = std::ranges::find_if(details.invoices,
                                           [](const Invoice& i) { return i.isPaid() && i.amountPaid > 0; });
    if (paid != details.invoices.end())
        invoices << *paid;

    QStringList actions = invoiceActions();
    if (details.isCustomer()) {
        list.add({"refund"}, details.id, FixGroup::Billing);
        actions.removeOne("refund");
    }
    for (const Invoice& invoice : std::as_const(invoices))
        list.add(actions, invoice.id, FixGroup::Billing,
                 invoices.size() > 1 ? submenuTitle(invoice) : QString());
}

QStringList likelyActions(const QList<SubscriptionState>& running)
{
    if (running.isEmpty() || running.first().state == State::None)
        return {"reread", "checkout-link", "grant"};
    const SubscriptionState& held = running.first();
    if (held.arrears || held.state == State::Lapsed)
        return {"retry-payment", "portal-link"};
    if (held.endsAt)
        return {"undo-cancel", "portal-link"};
    return {"resume", "extend-trial", "change-plan", "portal-link", "cancel"};
}

/// For a customer or a subscription. Returns the likeliest actions.
QStringList addAccountOffers(OfferList& list, const ObjectDetails& details)
{
    const QList<SubscriptionState> running = subscriptionsToOffer(details);
    addSubscriptionOffers(list, running, details.catalog, subscriptionActions());
    addInvoiceOffers(list, details);
    if (details.isCustomer()) {
        list.add({"charge", "credit-balance", "portal-link", "checkout-link"}, details.id, FixGroup::Billing);
        list.add({"edit-customer", "note", "grant", "end-grant", "link", "unlink", "correct-row", "purge"},
                 details.id, FixGroup::Account);
    }
    return likelyActions(running);
}

/// For any other object. Returns the likeliest actions.
QStringList addObjectOffers(OfferList& list, store::Database& db, const ObjectDetails& details)
{
    const Kind kind = recordOf(*details.object).kind;
    if (kind == Kind::Invoice)
        list.add(invoiceActions(), details.id, FixGroup::Billing);
    if (kind == Kind::Charge)
        list.add({"refund", "send-receipt"}, details.id, FixGroup::Billing);
    if (const auto* payment = details.row ? std::get_if<store::PaymentRow>(&*details.row) : nullptr;
        payment && payment->status == PaymentStatus::Failed) {
        list.add({"retry-payment"}, payment->invoiceId, FixGroup::Billing);
        list.add({"portal-link"}, details.customer.id, FixGroup::Billing);
    }
    if (kind == Kind::Dispute) {
        list.add({"accept-dispute"}, details.id, FixGroup::Billing);
        const Subject customer = subjectOf(db, Target::Customer, details.customer.id, {}, details.now);
        addSubscriptionOffers(list, runningSubscriptions(customer), customer.catalog, {"cancel"});
    }
    if (const auto* price = std::get_if<Price>(&*details.object); price && !price->interval.isEmpty())
        list.addOne({migratePriceAction, details.id}, {}, FixGroup::Subscription);
    return {"retry-payment", "portal-link", "refund", "accept-dispute", "cancel", migratePriceAction};
}

} // namespace

Offers offersFor(store::Database& db, const ObjectDetails& details)
{
    OfferList list(db, details);
    QStringList likely;
    if (details.isCustomer() || !details.subscriptions.isEmpty())
        likely = addAccountOffers(list, details);
    else if (details.object)
        likely = addObjectOffers(list, db, details);
    if (details.object || details.isCustomer())
        list.add({"reread"}, details.id, FixGroup::Account);

    for (const Finding& finding : details.findings) {
        // One missed sign-up is many findings, and re-reading the customer mends them all.
        const FixRequest remedy = remedyFor(finding);
        list.favourRemedy(remedy.action == u"reread" ? FixRequest{remedy.action, details.id} : remedy);
    }
    list.favour(likely);
    return list.offers();
}

} // namespace billhook
