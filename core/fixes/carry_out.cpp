#include "fixes/carry_out.h"

#include "billing/words/done_words.h"
#include "billing/words/words.h"
#include "crypto/digest.h"
#include "fixes/perform.h"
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

/// Call it last, just before the outcome is returned: a crash before then has told the operator nothing.
void noteTold(JobContext& context, const QList<EarlierAction>& actions, const QString& reason)
{
    context.db().write([&] {
        for (const EarlierAction& action : actions) {
            if (!action.toldAt)
                store::addNotice(context.db(), action.id,
                                 {operatorName(), context.now(), digestOfReason(reason, action.id)});
        }
    });
}

FixOutcome told(JobContext& context, const FixOutcome& outcome)
{
    const bool canRepeat =
        !outcome.entry->effect.amounts.isEmpty() || fixNamed(outcome.entry->request.action).isCumulative;
    if (outcome.entry->result() != Result::Unknown && canRepeat)
        noteTold(context, {EarlierAction{outcome.entry->id}}, outcome.entry->reason);
    return outcome;
}

/// One preview is one action, however often it is confirmed.
QString actionIdOf(JobContext& context, const Preview& preview, const QString& reason)
{
    return actionIdFrom((context.workspace().id() + preview.token + reason).toUtf8());
}

FixOutcome performDraft(Draft& draft, const FixSession& session, const QString& id, const QString& reason)
{
    const std::optional<AuditEntry>& unfinished = session.unfinishedTry();
    const Performed performed =
        unfinished ? perform(draft, *unfinished, reason) : perform(draft, entryFor(draft, id, reason));
    return told(draft.context,
                {.preview = previewOf(draft), .entry = performed.entry, .link = performed.link});
}

FixOutcome carryOutOne(JobContext& context, const Preview& preview, const QString& reason, bool isInBatch)
{
    const QString id = actionIdOf(context, preview, reason);
    FixSession session(context, preview.request);
    const std::optional<AuditEntry>& unfinished = session.unfinishedTry();
    if (const std::optional<AuditEntry> same = store::findAuditEntry(context.db(), id); same && !unfinished)
        return told(context, {.preview = preview, .entry = same, .isRepeat = true});

    Draft draft = session.draft(preview.token);
    if (const auto repeated = repeatedAction(draft.equalActions, reason, context.now())) {
        const std::optional<AuditEntry> entry = store::findAuditEntry(context.db(), repeated->id);
        noteTold(context, draft.equalActions, reason);
        return {.preview = preview, .entry = entry, .isRepeat = true, .repeated = repeated};
    }
    // A long batch outlasts its previews, which stand for as long as the very same would be sent.
    if (const Preview now = previewOf(draft);
        isInBatch ? now.digest() != preview.digest() : now.token != preview.token)
        return {.preview = now, .hasChanged = true};
    return performDraft(draft, session, id, reason);
}

} // namespace

QString FixOutcome::text() const
{
    if (hasChanged)
        return Text::tr(
            "Nothing was done, because something changed since the preview. Look at the new one.");
    if (isRepeat && isDone())
        return Text::tr("This was already done on %1, as %2. To do it again, give another reason.")
            .arg(momentText(repeated ? repeated->at : entry->at), repeated ? repeated->id : entry->id);
    if (!entry)
        return Text::tr("Nothing was done: %1").arg(preview.problem);
    const QString message = entry->lastOutcome().message;
    switch (entry->result()) {
    case Result::Done:
        return doneText(*entry);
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

QString confirmedReason(const Confirmation& confirmation, const QString& phrase)
{
    QString reason = confirmation.reason.trimmed();
    if (reason.isEmpty() || reason.size() > longestReason)
        throw Error(Text::tr("A reason of up to %1 characters is needed.").arg(longestReason));
    if (!phrase.isEmpty() && confirmation.typed.simplified() != phrase)
        throw Error(Text::tr("This is live mode. To go ahead, confirm with \"%1\".").arg(phrase));
    return reason;
}

QList<FixOutcome> carryOut(JobContext& context, const QList<Preview>& previews,
                           const Confirmation& confirmation, const Progress& progress)
{
    const QString reason = confirmedReason(confirmation, confirmationFor(previews, context.db().mode()));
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
                outcome = carryOutOne(context, preview, reason, previews.size() > 1);
        } catch (const store::StorageError&) {
            throw;
        } catch (const Error& error) {
            outcome.preview.problem = error.message();
            stop = stopsEverything(error) ? error.message() : QString();
        }
    }
    return outcomes;
}

FixOutcome carryOutUnseen(JobContext& context, const FixRequest& request, const QString& reason)
{
    FixSession session(context, request);
    Draft draft = session.draft({});
    return performDraft(draft, session, actionIdOf(context, previewOf(draft), reason), reason);
}

AuditEntry carryOutAutomatically(Draft& draft, const QString& reason)
{
    AuditEntry entry = entryFor(draft, actionIdFrom(crypto::randomBytes(16)), reason);
    entry.operatorName = "Billhook";
    return perform(draft, entry).entry;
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
