#include "fixes/actions/scheduling.h"

#include "billing/sales/offers.h"
#include "fixes/actions/subscription_draft.h"
#include "stripe/reads.h"

namespace billhook {
namespace {

/// Stripe previews only the next invoice, and a new interval as of today.
void showScheduledBill(Draft& draft, const Price& price)
{
    const Subscription subscription = draft.subject.held->subscription;
    const SubscriptionItem item = *draft.subject.held->planItem;
    const auto isDueSooner = [&](const SubscriptionItem& other) {
        return other.period.end < item.period.end;
    };
    if (item.price.metered || std::ranges::any_of(subscription.items, isDueSooner)) {
        draft.effect.notes << Text::tr(
            "Until then it is billed as now. Stripe cannot preview the first invoice "
            "with the new price.");
        return;
    }
    stripe::Request rehearsal =
        stripe::changeItems(subscription.id, stripe::itemReplacement(draft.subjectJson, item, price), {});
    const QJsonArray discounts = draft.subjectJson.value(u"discounts").toArray();
    QJsonArray lasting;
    for (const QJsonValue discount : discounts) {
        if (!discount[u"end"].isDouble() || fromUnix(discount[u"end"].toInteger()) > item.period.end)
            lasting << QJsonObject{{"discount", discount[u"id"]}};
    }
    if (lasting.size() < discounts.size())
        rehearsal.params["discounts"] = lasting.isEmpty() ? QJsonValue("") : lasting;
    if (!haveSameInterval(price, item.price) && subscription.status != u"trialing")
        rehearsal.params["billing_cycle_anchor"] = QJsonObject{{"type", "now"}};
    showBill(draft, rehearsal, item.period.end);
}

/// A run that was cut off between its two requests leaves a bare schedule. Any other is released first.
std::optional<QJsonObject> reusableSchedule(Draft& draft)
{
    if (const QString id = draft.subject.held->subscription.scheduleId; !id.isEmpty()) {
        if (QJsonObject schedule = draft.reread({id, Kind::Schedule}); stripe::isBareSchedule(schedule))
            return schedule;
    }
    leaveSchedule(draft, IfScheduled::Refuse);
    return std::nullopt;
}

} // namespace

/// A schedule can only be made from the subscription as it is, and be given its next phase after that.
void scheduleNewPrice(Draft& draft, const Price& price)
{
    const SubscriptionItem item = *draft.subject.held->planItem;
    const std::optional<QJsonObject> bare = reusableSchedule(draft);
    if (draft.subject.held->endsAt)
        throw Error(Text::tr("The subscription is set to cancel. Undo that first."));
    showScheduledBill(draft, price);
    draft.effect.notes << Text::tr("While the change is scheduled, the customer can neither change nor "
                                   "cancel the subscription in the portal.");
    draft.dependOn(price.id);

    const auto step = [id = draft.subject.id, item, price, bare](FixExecution& execution) {
        const QJsonObject schedule = bare ? *bare : execution.write(stripe::createSchedule(id));
        const bool restartsPeriod = !haveSameInterval(price, item.price);
        try {
            execution.write(stripe::marked(stripe::addNextPhase(schedule, item, price, restartsPeriod),
                                           stripe::Mark{execution.entry.id}));
        } catch (const stripe::RequestError& error) {
            if (error.isRefusal())
                execution.write(stripe::releaseSchedule(schedule[u"id"].toString()));
            throw;
        }
    };
    draft.then(step, toJson(stripe::Trace{stripe::schedulesOf(draft.subject.customer.id)}));
}

void noteBlockedPortal(Draft& draft)
{
    for (const QJsonObject& schedule :
         draft.readIfAllowed(stripe::schedulesOf(draft.subject.customer.id), {})) {
        const auto coming = schedule[u"status"] == "active" ? stripe::comingChangeIn(schedule) : std::nullopt;
        if (coming)
            draft.effect.notes
                << Text::tr(
                       "A change is scheduled (%1), so the customer can neither change nor cancel %2 in the "
                       "portal. To allow that, drop the scheduled change.")
                       .arg(comingText(*coming, store::wholeCatalog(draft.db()), draft.subject.currency()),
                            schedule[u"subscription"].toString());
    }
}

} // namespace billhook
