#include "fixes/batches/selection.h"

#include "fixes/obstacles.h"

namespace billhook {
namespace {

using ActionsByGroup = QMap<FixGroup, QStringList>;

ActionsByGroup actionsSuiting(store::Table table)
{
    using enum FixGroup;
    const QStringList ofSubscriptions{"change-plan",   "drop-scheduled",  "founder-price",
                                      "extend-trial",  "apply-coupon",    "apply-promotion-code",
                                      "give-discount", "remove-discount", "move-billing-date",
                                      "pause",         "resume",          "cancel",
                                      "undo-cancel"};
    const QMap<store::Table, ActionsByGroup> actions{
        {store::Table::Customers,
         {{Subscription, ofSubscriptions},
          {Billing, {"credit-balance"}},
          {Account, {"grant", "end-grant", "note", "reread"}}}},
        {store::Table::Subscriptions, {{Subscription, ofSubscriptions}, {Account, {"reread"}}}},
        {store::Table::Invoices,
         {{Billing,
           {"retry-payment", "send-invoice", "mark-paid", "refund", "credit-note", "void-invoice",
            "write-off"}},
          {Account, {"reread"}}}},
        {store::Table::Payments, {{Billing, {"refund", "send-receipt"}}, {Account, {"reread"}}}},
        {store::Table::Disputes, {{Billing, {"accept-dispute"}}, {Account, {"reread"}}}}};
    return actions.value(table);
}

} // namespace

bool hasFixes(store::Table table)
{
    return !actionsSuiting(table).isEmpty();
}

QList<FixOffer> offersForRows(store::Database& db, store::Table table, const QStringList& ids, Instant now)
{
    Obstacles obstacles(db, now);
    QList<FixOffer> offers;
    const ActionsByGroup suiting = actionsSuiting(table);
    for (auto group = suiting.begin(); group != suiting.end(); ++group) {
        for (const QString& action : *group) {
            const auto applies = [&](const QString& id) { return obstacles.to({action, id}).isEmpty(); };
            if (std::ranges::any_of(ids, applies))
                offers << FixOffer{FixRequest{action}, fixNamed(action).title, {}, group.key()};
        }
    }
    return offers;
}

} // namespace billhook
