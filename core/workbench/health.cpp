#include "workbench/health.h"

#include "store/findings.h"
#include "sync/engine.h"

namespace billhook::workbench {

WebhookHealth webhookHealth(store::Database& db, Instant realTime)
{
    const Instant since = realTime - WebhookHealth::span;
    WebhookHealth health;
    health.lastHour = store::webhooksSince(db, realTime - std::chrono::hours(1));
    health.traffic = store::trafficSince(db, since);
    if (const auto times = store::answerTimes(db, since, WebhookHealth::timedAnswers); !times.isEmpty()) {
        health.median = times[(times.size() - 1) / 2];
        health.slowest99 = times[(times.size() * 99 + 99) / 100 - 1];
    }
    health.unknownPrices = store::countOpenFindings(db, billingTime(db, realTime), FindingKind::UnknownPrice);
    for (const store::EndpointState& state : store::endpointStates(db)) {
        ++health.endpoints;
        health.waiting += state.waiting;
        if (state.waiting > 0 && !state.problem.isEmpty())
            health.forwardingProblem = state.problem;
    }
    return health;
}

} // namespace billhook::workbench
