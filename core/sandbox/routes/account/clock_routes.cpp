#include "sandbox/clock.h"
#include "sandbox/routes/lists.h"

namespace billhook::sandbox {
namespace {

constexpr qint64 furthestMove = day * 366 * 5;

qint64 withinReach(qint64 from, qint64 to, const Params& param)
{
    if (to > from + furthestMove)
        param.refuse("must be at most five years ahead");
    return to;
}

Resource createTestClock(Call& call)
{
    const Params time = call.params["frozen_time"];
    const Resource clock =
        call.store.make(testClockKind, "clock",
                        {{"frozen_time", withinReach(call.store.now(), time.requiredInteger(), time)},
                         {"deletes_after", call.store.now() + 30 * day}});
    return call.store.put(withKept(call, clock), "test_helpers.test_clock.created");
}

Resource advanceOneClock(Call& call)
{
    Resource clock = call.subject(testClockKind);
    const qint64 from = clock.number("frozen_time");
    const Params to = call.params["frozen_time"];
    if (to.requiredInteger() <= from)
        to.refuse(QString("must be after the clock's time, which is %1").arg(from));
    call.store.announce("test_helpers.test_clock.advancing", clock.set("status", "advancing"));
    clock = advanceTestClock(call.store, call.id, withinReach(from, to.requiredInteger(), to));
    call.store.announce("test_helpers.test_clock.ready", clock);
    return clock;
}

/// As at Stripe, its customers go with it.
Resource deleteTestClock(Call& call)
{
    Resource clock = call.subject(testClockKind);
    const ObjectStore::OnClock onIt(call.store, call.id);
    for (const Resource& customer : call.store.where("customer", "test_clock", call.id))
        callRoute(call.store, "DELETE /v1/customers/" + customer.id());
    return call.store.put(clock.set("deleted", true), "test_helpers.test_clock.deleted");
}

Resource showClock(Call& call)
{
    return {{"object", "sandbox.clock"}, {"now", call.store.accountTime()}};
}

Resource moveClock(Call& call)
{
    const qint64 now = call.store.accountTime();
    const Params days = call.params["days"];
    const Params param = days.isGiven() ? days : call.params["to"];
    advanceEverything(
        call.store,
        withinReach(now, days.isGiven() ? now + days.requiredInteger() * day : param.requiredInteger(now),
                    param));
    return showClock(call);
}

} // namespace

Routes clockRoutes()
{
    return {{"POST /v1/test_helpers/test_clocks", createTestClock},
            {"POST /v1/test_helpers/test_clocks/{id}/advance", advanceOneClock},
            {"DELETE /v1/test_helpers/test_clocks/{id}", deleteTestClock},
            listing("/v1/test_helpers/test_clocks", testClockKind),
            retrieving("/v1/test_helpers/test_clocks", testClockKind),
            {"GET /v1/sandbox/clock", showClock},
            {"POST /v1/sandbox/clock", moveClock}};
}

} // namespace billhook::sandbox
