#include "fixes/perform.h"

#include "base/log.h"
#include "fixes/unknown_outcomes.h"
#include "store/audit.h"
#include "workspace/lock.h"

namespace billhook {
namespace {

/// So that the pane is right before any webhook. The fix stands whether or not this works.
void catchUp(Draft& draft)
{
    try {
        QList<store::ObjectKey> keys = draft.affected;
        if (draft.subject.held) {
            const auto json =
                draft.context.stripe().find({draft.subject.held->subscription.id, Kind::Subscription});
            keys << store::ObjectKey{json.value_or(QJsonObject()).value(u"latest_invoice").toString(),
                                     Kind::Invoice};
        }
        if (const auto* invoice = draft.subject.as<Invoice>())
            keys << store::ObjectKey{invoice->id, Kind::Invoice}
                 << store::ObjectKey{invoice->subscriptionId(), Kind::Subscription};
        for (const store::ObjectKey& key : std::as_const(keys)) {
            if (!key.id.isEmpty())
                draft.context.stripe().reread(key);
        }
    } catch (const Error& error) {
        // A webhook or the next sync will bring the change.
        logWorkaround(fixesLog(), "Reading what a fix changed", error);
    }
}

/// The result of one step. An error does not prove that nothing happened: an earlier try may have got
/// through.
Result resultAfter(const Error& error, FixExecution& execution, const QJsonObject& trace, bool isSecondTry)
{
    if (const auto* shortfall = dynamic_cast<const FellShort*>(&error))
        return shortfall->result;
    const auto* answer = dynamic_cast<const stripe::RequestError*>(&error);
    if (trace.isEmpty() || (answer && answer->status == 402))
        return Result::Failed;
    const std::optional<bool> found = isTraceFound(execution.context, execution.entry, trace);
    if (found.value_or(false))
        return Result::Done;
    const bool isSure = answer ? answer->isRefusal() || (found && !answer->mayHaveActed && !isSecondTry)
                               : found && !dynamic_cast<const stripe::Cancelled*>(&error);
    return isSure ? Result::Failed : Result::Unknown;
}

AuditOutcome runSteps(const Draft& draft, FixExecution& execution, bool isSecondTry)
{
    bool hasActed = !draft.localWrites().isEmpty();
    for (const Draft::Step& step : draft.steps()) {
        try {
            step.run(execution);
        } catch (const store::StorageError&) {
            throw;
        } catch (const Error& error) {
            const Result result = resultAfter(error, execution, step.trace, isSecondTry);
            if (result == Result::Unknown && hasActed)
                return {.result = result,
                        .message = Text::tr("Its first step was done. %1").arg(error.message())};
            if (result != Result::Done)
                return {.result = result == Result::Failed && hasActed ? Result::Partial : result,
                        .message = error.message()};
        }
        hasActed = true;
    }
    return {Result::Done};
}

void logBeginning(Draft& draft, const AuditEntry& entry, const QString& reasonForSecondTry)
{
    store::Database& db = draft.db();
    if (!reasonForSecondTry.isEmpty())
        return store::addOutcome(
            db, entry.id,
            {.at = draft.context.now(),
             .message = Text::tr("Sent again by %1: %2").arg(operatorName(), reasonForSecondTry)});
    store::addAuditEntry(db, entry);
    for (const Draft::LocalWrite& localWrite : draft.localWrites())
        localWrite(db, entry);
    if (draft.steps().isEmpty())
        store::addOutcome(db, entry.id, {Result::Done, entry.at});
}

} // namespace

Performed perform(Draft& draft, const AuditEntry& entry, const QString& reasonForSecondTry)
{
    JobContext& context = draft.context;
    store::Database& db = context.db();
    WorkspaceLock lock(db, actionLockName(entry.id));
    if (!lock.waitWhile([&] { return context.proceeds(); }))
        throw stripe::Cancelled();
    db.write([&] { logBeginning(draft, entry, reasonForSecondTry); });

    FixExecution execution{context, entry};
    if (!draft.steps().isEmpty()) {
        context.takeWriteIds();
        AuditOutcome outcome = runSteps(draft, execution, !reasonForSecondTry.isEmpty());
        outcome.at = context.now();
        outcome.requestIds = context.takeWriteIds();
        db.write([&] { store::addOutcome(db, entry.id, outcome); });
        if (outcome.result != Result::Unknown)
            catchUp(draft);
    }
    return {store::findAuditEntry(db, entry.id).value(), execution.link};
}

} // namespace billhook
