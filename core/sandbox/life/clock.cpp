#include "sandbox/life/clock.h"

#include "base/log.h"
#include "sandbox/life/checkouts.h"
#include "sandbox/life/collection.h"
#include "sandbox/life/schedules.h"
#include "sandbox/life/subscriptions.h"

#include <QScopedValueRollback>

namespace billhook::sandbox {
namespace {

void wake(ObjectStore& store, const Resource& due)
{
    if (due.kind() == u"subscription")
        processDueSubscription(store, due);
    else if (due.kind() == u"invoice")
        processDueInvoice(store, due);
    else if (due.kind() == u"subscription_schedule")
        startSchedule(store, due);
    else
        processDueCheckout(store, due);
}

} // namespace

void advanceClock(ObjectStore& store, qint64 to)
{
    const QScopedValueRollback nobodysRequest(store.request, Resource());
    while (std::optional<Resource> due = store.firstDue(to)) {
        store.moveClock(due->number("_due"));
        const ObjectStore::Mark before = store.mark();
        try {
            wake(store, *due);
        } catch (const ApiError& error) {
            // Such as a schedule whose customer has no card. It must not stop the clock for all.
            qCWarning(sandboxLog).noquote() << "The sandbox gave up on" << due->id() + ':' << error.message();
            store.rollBack(before);
            store.put(due->set("_due", {}));
        }
    }
    store.moveClock(to);
}

} // namespace billhook::sandbox
