#include "fixes/carry_out.h"

#include "base/log.h"
#include "billing/words/words.h"
#include "crypto/digest.h"
#include "fixes/unknown_outcomes.h"
#include "store/audit.h"

namespace billhook {
namespace {

QString actionIdFrom(const QByteArray& seed)
{
    return "act_" + crypto::sha256(seed).toHex().left(24);
}

AuditEntry entryFor(const Draft& draft, const QString& id, const QString& reason)
{
    const Subject& subject = draft.subject;
    return {.id = id,
            .at = draft.context.now(),
            .operatorName = operatorName(),
            .request = draft.request,
            .customerId = subject.customer.id,
            .appId = subject.owner.appId,
            .userId = subject.owner.userId,
            .reason = draft.personToRedact ? draft.personToRedact->removedFrom(reason) : reason,
            .phrase = fixNamed(draft.request.action).phrase,
            .effect = draft.effect,
            .previewedAt = draft.at,
            .traces = draft.traces()};
}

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

/// An error does not prove that nothing happened: an earlier try may have got through.
Result resultAfter(const Error& error, JobContext& context, const AuditEntry& entry, qsizetype stepsDone,
                   bool isSecondTry)
{
    const auto* answer = dynamic_cast<const stripe::RequestError*>(&error);
    const Result failure = stepsDone > 0 ? Result::Partial : Result::Failed;
    if (entry.traces.isEmpty() || (answer && answer->status == 402))
        return failure;
    const std::optional<qsizetype> found = tracesFound(context, entry);
    if (found == entry.traces.size())
        return Result::Done;
    const bool isSure = answer ? answer->isRefusal() || (found && !answer->mayHaveActed && !isSecondTry)
                               : found && !dynamic_cast<const stripe::Cancelled*>(&error);
    return isSure ? failure : Result::Unknown;
}

/// The entry is on disk before anything is sent, so a crash leaves an action whose outcome can be resolved.
FixOutcome perform(Draft& draft, const AuditEntry& entry, const QString& reasonForSecondTry = {})
{
    const bool isSecondTry = !reasonForSecondTry.isEmpty();
    JobContext& context = draft.context;
    store::Database& db = context.db();
    db.write([&] {
        if (isSecondTry)
            return store::addOutcome(
                db, entry.id,
                {.at = context.now(),
                 .message = Text::tr("Sent again by %1: %2").arg(operatorName(), reasonForSecondTry)});
        store::addAuditEntry(db, entry);
        for (const Draft::LocalWrite& localWrite : draft.localWrites())
            localWrite(db, entry);
        if (draft.steps().isEmpty())
            store::addOutcome(db, entry.id, {Result::Done, entry.at});
    });

    FixExecution execution{context, entry};
    if (!draft.steps().isEmpty()) {
        AuditOutcome outcome{Result::Done};
        qsizetype done = 0;
        context.takeWriteIds();
        try {
            for (; done < draft.steps().size(); ++done)
                draft.steps().at(done)(execution);
        } catch (const store::StorageError&) {
            throw;
        } catch (const Error& error) {
            outcome.result =
                resultAfter(error, context, entry, draft.localWrites().size() + done, isSecondTry);
            outcome.message = outcome.result == Result::Done ? QString() : error.message();
        }
        outcome.at = context.now();
        outcome.requestIds = context.takeWriteIds();
        db.write([&] { store::addOutcome(db, entry.id, outcome); });
        if (outcome.result != Result::Unknown)
            catchUp(draft);
    }
    return {
        .preview = previewOf(draft), .entry = store::findAuditEntry(db, entry.id), .link = execution.link};
}

/// A script that is run again, or someone who did not see the first answer.
std::optional<AuditEntry> justDone(JobContext& context, const FixRequest& request, const QString& reason)
{
    for (const AuditEntry& entry : store::auditOfObject(context.db(), request.id, 50)) {
        if (entry.request == request && entry.reason == reason && entry.result() == Result::Done
            && context.now() < entry.at + idempotencyWindow)
            return entry;
    }
    return std::nullopt;
}

FixOutcome carryOutOne(JobContext& context, const Preview& preview, const QString& reason)
{
    // One preview is one action, however often it is confirmed.
    const QString id = actionIdFrom((context.workspace().id() + preview.token + reason).toUtf8());
    FixSession session(context, preview.request);
    const std::optional<AuditEntry>& unfinished = session.unfinishedTry();
    std::optional<AuditEntry> earlier = store::findAuditEntry(context.db(), id);
    if (!earlier && fixNamed(preview.request.action).isCumulative)
        earlier = justDone(context, preview.request, reason);
    if (earlier && !unfinished)
        return {.preview = preview, .entry = earlier, .isRepeat = true};

    Draft draft = session.draft(preview.token);
    if (const Preview now = previewOf(draft); now.token != preview.token)
        return {.preview = now, .hasChanged = true};
    return unfinished ? perform(draft, *unfinished, reason) : perform(draft, entryFor(draft, id, reason));
}

} // namespace

QString FixOutcome::text() const
{
    if (hasChanged)
        return Text::tr(
            "Nothing was done, because something changed since the preview. Look at the new one.");
    if (!entry)
        return Text::tr("Nothing was done: %1").arg(preview.problem);
    const QString message = entry->lastOutcome().message;
    switch (entry->result()) {
    case Result::Done:
        return isRepeat ? Text::tr("This was already done on %1, as %2. To do it again, give another reason.")
                              .arg(momentText(entry->at), entry->id)
                        : Text::tr("Done: %1.").arg(entry->effect.headline);
    case Result::Unknown:
        return Text::
            tr("It is not known whether this was done. Billhook will find out, and trying again is safe. %1")
                .arg(message);
    case Result::Partial:
        return Text::tr("Only a part was done. %1").arg(message);
    default:
        return Text::tr("It was not done. %1").arg(message);
    }
}

QList<FixOutcome> carryOut(JobContext& context, const QList<Preview>& previews,
                           const Confirmation& confirmation, const Progress& progress)
{
    const QString reason = confirmation.reason.trimmed();
    if (reason.isEmpty() || reason.size() > longestReason)
        throw Error(Text::tr("A reason of up to %1 characters is needed.").arg(longestReason));
    const QString phrase = confirmationFor(previews, context.db().mode());
    if (!phrase.isEmpty() && confirmation.typed.simplified() != phrase)
        throw Error(Text::tr("This is live mode. To go ahead, confirm with \"%1\".").arg(phrase));

    QList<FixOutcome> outcomes;
    QString stop;
    for (const Preview& preview : previews) {
        if (stop.isEmpty() && !progress(outcomes.size(), previews.size()))
            stop = stripe::Cancelled().message();
        FixOutcome& outcome = outcomes.emplace_back(FixOutcome{preview});
        try {
            if (!stop.isEmpty())
                outcome.preview.problem = stop;
            if (outcome.preview.problem.isEmpty())
                outcome = carryOutOne(context, preview, reason);
        } catch (const store::StorageError&) {
            throw;
        } catch (const Error& error) {
            outcome.preview.problem = error.message();
            stop = stopsEverything(error) ? error.message() : QString();
        }
    }
    return outcomes;
}

AuditEntry carryOutAutomatically(Draft& draft, const QString& reason)
{
    AuditEntry entry = entryFor(draft, actionIdFrom(crypto::randomBytes(16)), reason);
    entry.operatorName = "Billhook";
    return perform(draft, entry).entry.value();
}

QString logDone(store::Database& db, AuditEntry entry, const std::function<void()>& change)
{
    entry.id = actionIdFrom(crypto::randomBytes(16));
    entry.operatorName = operatorName();
    store::addAuditEntry(db, entry);
    if (change)
        change();
    store::addOutcome(db, entry.id, {Result::Done, entry.at});
    return entry.id;
}

} // namespace billhook
