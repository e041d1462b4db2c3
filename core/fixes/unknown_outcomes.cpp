#include "fixes/unknown_outcomes.h"

#include "base/json.h"
#include "base/log.h"
#include "fixes/actions/purge.h"
#include "fixes/reconcile/table_check.h"
#include "store/audit.h"
#include "stripe/traces.h"
#include "workspace/lock.h"

namespace billhook {
namespace {

/// A request that nobody waits for any more may still be running at Stripe for this long.
constexpr std::chrono::minutes mayStillArrive(5);

bool isRowTrace(const QJsonValue& trace)
{
    return trace[u"cells"].isObject();
}

bool isFound(JobContext& context, const AuditEntry& entry, const QJsonObject& json)
{
    if (isRowTrace(json)) {
        const UserRow row = rereadRow(context, {entry.appId, entry.userId}).value_or(UserRow());
        const UserRow was = byField(textsIn(json[u"cells"]));
        // The database may reformat a new time or flag, so check only that every cell has changed.
        return !row.isEmpty()
               && std::ranges::none_of(was.keys(), [&](UserField f) { return row[f] == was[f]; });
    }
    const stripe::Trace trace = stripe::traceIn(json);
    return std::ranges::any_of(context.stripe().readAll(trace.read),
                               [&](const QJsonObject& object) { return trace.showsIn(object, entry.id); });
}

} // namespace

QString fixLockName(const QString& customerId, const QString& objectId)
{
    return "fix " + (customerId.isEmpty() ? objectId : customerId);
}

QString actionLockName(const QString& actionId)
{
    return "action " + actionId;
}

std::optional<bool> isTraceFound(JobContext& context, const AuditEntry& entry, const QJsonObject& trace)
{
    try {
        return isFound(context, entry, trace);
    } catch (const store::StorageError&) {
        throw;
    } catch (const Error& error) {
        logWorkaround(fixesLog(), "Finding out what became of " + entry.id, error);
        return std::nullopt;
    }
}

std::optional<qsizetype> tracesFound(JobContext& context, const AuditEntry& entry)
{
    qsizetype count = 0;
    for (const QJsonValue trace : entry.traces) {
        const std::optional<bool> found = isTraceFound(context, entry, trace.toObject());
        if (!found)
            return std::nullopt;
        count += *found ? 1 : 0;
    }
    return count;
}

bool resolveOutcome(JobContext& context, const QString& actionId, const Proceed& keepsWaiting)
{
    WorkspaceLock lock(context.db(), actionLockName(actionId));
    if (!lock.tryFor({}) && !lock.waitWhile(keepsWaiting))
        return false;
    // Its own program may have finished it a moment ago.
    const AuditEntry entry = store::findAuditEntry(context.db(), actionId).value();
    if (entry.result() != Result::Unknown)
        return true;

    const std::optional<qsizetype> found = tracesFound(context, entry);
    const bool isWhole = found == entry.traces.size() && !entry.traces.isEmpty();
    const bool wentToStripe = !entry.traces.isEmpty() && !isRowTrace(entry.traces.first());
    if (!found || (!isWhole && wentToStripe && context.now() < entry.lastOutcome().at + mayStillArrive))
        return false;

    AuditOutcome outcome{Result::NotDone, context.now(), {}, Text::tr("A later look found no trace of it.")};
    if (isWhole)
        outcome = {
            Result::Done, outcome.at, {}, Text::tr("The answer was lost, and a later look found it done.")};
    else if (entry.request.action == purgeAction)
        outcome = {Result::Partial,
                   outcome.at,
                   {},
                   Text::tr("It was cut off before the file's free space was wiped. Purge again.")};
    else if (found > 0)
        outcome = {
            Result::Partial, outcome.at, {}, Text::tr("A later look found only its first steps done.")};
    context.db().write([&] { store::addOutcome(context.db(), entry.id, outcome); });
    return true;
}

void resolveUnknownOutcomes(JobContext& context)
{
    for (const AuditEntry& listed : store::unresolvedActions(context.db())) {
        WorkspaceLock lock(context.db(), fixLockName(listed.customerId, listed.request.id));
        if (lock.tryFor({}))
            resolveOutcome(context, listed.id, [] { return false; });
    }
}

bool stopsEverything(const Error& error)
{
    const auto* answer = dynamic_cast<const stripe::RequestError*>(&error);
    const auto* refused = dynamic_cast<const Refused*>(&error);
    return (answer && !answer->isRefusal() && answer->status != 402)
           || (refused && refused->because == Refused::Because::NotSetUp)
           || dynamic_cast<const stripe::Cancelled*>(&error)
           || dynamic_cast<const store::StorageError*>(&error)
           || dynamic_cast<const store::ReadOnly*>(&error);
}

} // namespace billhook
