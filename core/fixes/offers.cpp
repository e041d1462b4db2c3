#include "fixes/offers.h"

#include "fixes/actions/remedies.h"

namespace billhook {
namespace {

const QStringList& subscriptionActions()
{
    static const QStringList actions{"change-plan",  "drop-scheduled", "change-quantity", "add-addon",
                                     "remove-addon", "extend-trial",   "apply-coupon",    "founder-price",
                                     "pause",        "resume",         "cancel",          "undo-cancel"};
    return actions;
}

class OfferList {
public:
    OfferList(store::Database& db, const ObjectDetails& details) : m_db(db), m_details(details) {}

    FixOffer offer(const FixRequest& request, FixGroup group)
    {
        const Fix& fix = fixNamed(request.action);
        return {request, fix.title,
                m_db.isReadOnly() ? store::ReadOnly().message() : obstacleTo(fix, subjectFor(request)),
                group};
    }

    void add(const QStringList& actions, const QString& id, FixGroup group)
    {
        for (const QString& action : actions) {
            // What no customer here could have would only crowd the menu.
            if (const FixOffer one = offer({action, id}, group); !needsApps(one.request))
                m_offers.all << one;
        }
    }

    /// Offers those of `actions` that can apply as likely fixes.
    void favour(const QStringList& actions)
    {
        for (const QString& action : actions) {
            const auto found = std::ranges::find_if(
                m_offers.all, [&](const FixOffer& o) { return o.request.action == action; });
            if (found != m_offers.all.end())
                favour(*found);
        }
    }

    void favour(const FixOffer& offer)
    {
        const auto isSame = [&](const FixOffer& other) {
            return other.request.action == offer.request.action;
        };
        if (offer.obstacle.isEmpty() && std::ranges::none_of(m_offers.likely, isSame))
            m_offers.likely << offer;
    }

    const Offers& offers() const { return m_offers; }

private:
    const Subject& subjectFor(const FixRequest& request)
    {
        const QString appId = request.options.value("app");
        const QString key = request.id + ' ' + appId;
        if (!m_subjects.contains(key))
            m_subjects[key] =
                subjectOf(m_db, fixNamed(request.action).target, request.id,
                          findApp(m_details.catalog.apps, appId) ? appId : QString(), m_details.now);
        return m_subjects[key];
    }

    bool needsApps(const FixRequest& request)
    {
        const Subject& subject = subjectFor(request);
        return subject.catalog.apps.isEmpty()
               && obstacleTo(fixNamed(request.action), subject) == obstacleOfNoApps(subject);
    }

    store::Database& m_db;
    const ObjectDetails& m_details;
    QHash<QString, Subject> m_subjects;
    Offers m_offers;
};

/// The one that decides access, if it is this customer's; else the newest.
const SubscriptionState* mainSubscription(const ObjectDetails& details)
{
    for (const SubscriptionState& held : details.subscriptions) {
        const std::optional<SubscriptionState> best = details.access.value(0).access.subscription;
        if (best && best->subscription.id == held.subscription.id)
            return &held;
    }
    return details.subscriptions.isEmpty() ? nullptr : &details.subscriptions.first();
}

void addInvoiceOffers(OfferList& list, const ObjectDetails& details)
{
    const auto newest = [&](const auto& isWanted) {
        const auto found = std::ranges::find_if(details.invoices, isWanted);
        return found == details.invoices.end() ? QString() : found->id;
    };
    const QString owed = newest([](const Invoice& invoice) { return invoice.status == u"open"; });
    const QString paid = newest([](const Invoice& invoice) { return invoice.amountPaid > 0; });
    if (!owed.isEmpty())
        list.add({"retry-payment", "void-invoice", "write-off"}, owed, FixGroup::Billing);
    if (!paid.isEmpty())
        list.add({"refund"}, paid, FixGroup::Billing);
    if (!owed.isEmpty() || !paid.isEmpty())
        list.add({"credit-note"}, owed.isEmpty() ? paid : owed, FixGroup::Billing);
}

QStringList likelyActions(const SubscriptionState* held)
{
    if (!held || held->state == State::Ended || held->state == State::None)
        return {"reread", "checkout-link", "grant"};
    if (held->arrears || held->state == State::Lapsed)
        return {"retry-payment", "portal-link"};
    if (held->endsAt)
        return {"undo-cancel", "portal-link"};
    return {"resume", "extend-trial", "change-plan", "portal-link", "cancel"};
}

} // namespace

Offers offersFor(store::Database& db, const ObjectDetails& details)
{
    OfferList list(db, details);
    const Kind kind = details.object ? recordOf(*details.object).kind : Kind::Customer;
    const SubscriptionState* held = mainSubscription(details);
    if (held)
        list.add(subscriptionActions(), held->subscription.id, FixGroup::Subscription);
    addInvoiceOffers(list, details);
    if (details.object && kind == Kind::Invoice)
        list.add({"retry-payment", "refund", "credit-note", "void-invoice", "write-off"}, details.id,
                 FixGroup::Billing);
    if (kind == Kind::Charge)
        list.add({"refund"}, details.id, FixGroup::Billing);
    if (details.isCustomer())
        list.add({"portal-link", "checkout-link", "credit-balance", "grant", "end-grant", "link", "unlink",
                  "correct-row", "note", "purge"},
                 details.id, FixGroup::Account);
    if (details.object || details.isCustomer())
        list.add({"reread"}, details.id, FixGroup::Account);

    for (const Finding& finding : details.findings) {
        // One missed sign-up is many findings, and re-reading the customer mends them all.
        const FixRequest remedy = remedyFor(finding);
        list.favour(list.offer(remedy.action == u"reread" ? FixRequest{remedy.action, details.id} : remedy,
                               FixGroup::Account));
    }
    list.favour(details.isCustomer() || held ? likelyActions(held) : QStringList{"retry-payment", "refund"});
    return list.offers();
}

FixForm formFor(store::Database& db, const FixRequest& request, Instant now)
{
    const Fix& fix = fixNamed(request.action);
    const Subject subject = subjectOf(db, fix.target, request.id, request.options.value("app"), now);
    FixForm form{.whose = subject.whose()};
    const bool applies = obstacleTo(fix, subject).isEmpty();
    for (const FixOption& option : fix.options) {
        if (option.choices && (applies || option.name == u"app"))
            form.choices[option.name] = option.choices(db, subject);
        if (option.applies && !option.applies(subject))
            form.leftOut << option.name;
    }
    if (const auto* invoice = subject.as<Invoice>())
        form.currency = invoice->currency;
    if (const auto* payment = subject.as<Payment>())
        form.currency = payment->amount.currency;
    return form;
}

} // namespace billhook
