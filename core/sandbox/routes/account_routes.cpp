#include "sandbox/life/clock.h"
#include "sandbox/routes/routes.h"

#include <QRegularExpression>

namespace billhook::sandbox {
namespace {

constexpr auto testClock = "test_helpers.test_clock";

Resource showAccount(Call&)
{
    // The id never changes, so that a workspace can connect to a sandbox that was started anew.
    return {{"id", "acct_sandbox"},
            {"object", "account"},
            {"business_profile", QJsonValue()},
            {"email", "sandbox@billhook.example"}};
}

Resource listEvents(Call& call)
{
    if (call.params["type"].isGiven() && call.params["types"].isGiven())
        call.params["types"].refuse("cannot be used together with type");
    QStringList patterns;
    for (const Params& type :
         call.params["type"].isGiven() ? QList{call.params["type"]} : call.params["types"].list())
        patterns << QRegularExpression::escape(type.text()).replace("\\*", ".*");
    const QRegularExpression wanted(
        QRegularExpression::anchoredPattern(patterns.isEmpty() ? ".*" : patterns.join('|')));
    return pageOf(call, "event", {},
                  [&](const Resource& event) { return event.text("type").contains(wanted); });
}

void moveClockTo(Call& call, qint64 to, const Params& param)
{
    if (to > call.store.now() + day * 366 * 5)
        param.refuse("must be at most five years ahead");
    advanceClock(call.store, to);
}

/// There is one clock, and it never goes back. A test clock is a handle on it.
Resource createTestClock(Call& call)
{
    moveClockTo(call, call.params["frozen_time"].requiredInteger(), call.params["frozen_time"]);
    Resource clock =
        call.store.make(testClock, "clock",
                        {{"frozen_time", call.store.now()}, {"deletes_after", call.store.now() + 30 * day}});
    call.params.copyTexts(clock, {"name"});
    return call.store.put(clock, "test_helpers.test_clock.created");
}

Resource advanceTestClock(Call& call)
{
    Resource clock = call.subject(testClock);
    const Params to = call.params["frozen_time"];
    if (to.requiredInteger() <= clock.number("frozen_time"))
        to.refuse(QString("must be after the clock's time, which is %1").arg(clock.number("frozen_time")));
    call.store.announce("test_helpers.test_clock.advancing", Resource(clock).set("status", "advancing"));
    moveClockTo(call, to.requiredInteger(), to);
    return call.store.put(clock.set("frozen_time", call.store.now()), "test_helpers.test_clock.ready");
}

Resource showClock(Call& call)
{
    return {{"object", "sandbox.clock"}, {"now", call.store.now()}};
}

Resource moveClock(Call& call)
{
    const Params days = call.params["days"];
    const Params param = days.isGiven() ? days : call.params["to"];
    moveClockTo(call,
                days.isGiven() ? call.store.now() + days.requiredInteger() * day
                               : param.requiredInteger(call.store.now()),
                param);
    return showClock(call);
}

} // namespace

Routes accountRoutes()
{
    return {{"GET /v1/account", showAccount},
            {"GET /v1/events", listEvents},
            retrieving("/v1/events", "event"),
            {"POST /v1/test_helpers/test_clocks", createTestClock},
            {"POST /v1/test_helpers/test_clocks/{id}/advance", advanceTestClock},
            listing("/v1/test_helpers/test_clocks", testClock),
            retrieving("/v1/test_helpers/test_clocks", testClock),
            {"GET /v1/sandbox/clock", showClock},
            {"POST /v1/sandbox/clock", moveClock}};
}

} // namespace billhook::sandbox
