#include "sandbox/life/clock.h"

#include "sandbox/life/checkouts.h"
#include "sandbox/life/collection.h"
#include "sandbox/life/schedules.h"
#include "sandbox/life/subscriptions.h"

#include <QScopedValueRollback>

namespace billhook::sandbox {
namespace {

void wake(Ledger& ledger, const Resource& due)
{
    if (due.kind() == u"subscription")
        wakeSubscription(ledger, due);
    else if (due.kind() == u"invoice")
        wakeInvoice(ledger, due);
    else if (due.kind() == u"subscription_schedule")
        startSchedule(ledger, due);
    else
        wakeCheckout(ledger, due);
}

} // namespace

void advanceClock(Ledger& ledger, qint64 to)
{
    const QScopedValueRollback nobodysRequest(ledger.request, Resource());
    while (std::optional<Resource> due = ledger.firstDue(to)) {
        ledger.moveClock(due->number("_due"));
        const Ledger::Mark before = ledger.mark();
        try {
            wake(ledger, *due);
        } catch (const ApiError& error) {
            // Such as a schedule whose customer has no card. It must not stop the clock for all.
            qWarning().noquote() << "The sandbox gave up on" << due->id() + ':' << error.message();
            ledger.rollBack(before);
            ledger.put(due->set("_due", {}));
        }
    }
    ledger.moveClock(to);
}

} // namespace billhook::sandbox
