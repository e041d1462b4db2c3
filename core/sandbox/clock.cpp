#include "sandbox/clock.h"

#include "base/log.h"
#include "sandbox/billing/checkouts.h"
#include "sandbox/billing/discounts.h"
#include "sandbox/billing/schedules.h"
#include "sandbox/billing/subscriptions.h"
#include "sandbox/payments/balance.h"
#include "sandbox/payments/charges.h"
#include "sandbox/payments/disputes.h"

#include <QScopedValueRollback>

namespace billhook::sandbox {
namespace {

void settlePayment(ObjectStore& store, const Resource& due)
{
    const Resource intent = processDuePayment(store, due);
    followPayment(store, intent);
    followCheckoutPayment(store, intent);
}

void sendThinEvent(ObjectStore& store, Resource due)
{
    store.put(due.child("event"));
    store.put(due.set("deleted", true).unset({"event", "_due"}));
}

void process(ObjectStore& store, const Resource& due)
{
    static const QHash<QString, std::function<void(ObjectStore&, const Resource&)>> byKind{
        {"subscription", processDueSubscription},
        {"subscription_schedule", processDueSchedule},
        {"invoice", processDueInvoice},
        {"discount", processDueDiscount},
        {"coupon", expireOffer},
        {"promotion_code", expireOffer},
        {"checkout.session", expireCheckout},
        {"payment_intent", settlePayment},
        {"refund", processDueRefund},
        {"dispute", giveUpDispute},
        {"balance_transaction", makeAvailable},
        {"_balance", payOutDaily},
        {"payout", processDuePayout},
        {"_late_event", sendThinEvent}};
    const auto found = byKind.constFind(due.kind());
    if (found == byKind.cend() || due.flag("deleted"))
        store.put(Resource(due).unset({"_due"}));
    else
        (*found)(store, due);
}

} // namespace

void advanceClock(ObjectStore& store, qint64 to)
{
    const QScopedValueRollback nobodysRequest(store.request, Resource());
    while (std::optional<Resource> due = store.firstDue(to)) {
        store.moveClock(due->number("_due"));
        const ObjectStore::Mark before = store.mark();
        try {
            process(store, *due);
        } catch (const ApiError& error) {
            // Such as a schedule whose coupon has expired. It must not stop the clock for all.
            qCWarning(sandboxLog).noquote() << "The sandbox gave up on" << due->id() + ':' << error.message();
            store.rollBack(before);
            store.put(due->unset({"_due"}));
        }
    }
    store.moveClock(to);
}

Resource advanceTestClock(ObjectStore& store, const QString& clockId, qint64 to)
{
    const ObjectStore::OnClock onIt(store, clockId);
    advanceClock(store, to);
    return store.put(store.find(clockId).set("frozen_time", to));
}

void advanceEverything(ObjectStore& store, qint64 to)
{
    const ObjectStore::OnClock onAccount(store, {});
    for (const Resource& clock : store.all(testClockKind))
        advanceTestClock(store, clock.id(), clock.number("frozen_time") + to - store.accountTime());
    advanceClock(store, to);
}

} // namespace billhook::sandbox
