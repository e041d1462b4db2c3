#include "ui/fixes/outcome_notice.h"

#include "fixes/batches/batch.h"
#include "fixes/migration/plan_words.h"
#include "support/replies.h"

namespace billhook::ui {
namespace {

Notice noticeOfOne(const FixOutcome& outcome)
{
    if (!outcome.link.isEmpty())
        return {Tone::Good, Text::tr("The link is on the clipboard.")};
    if (!outcome.isDone())
        return {outcome.hasChanged ? Tone::Warning : Tone::Bad, outcome.text()};
    return {.tone = outcome.isRepeat ? Tone::Warning : Tone::Good,
            .headline = outcome.text(),
            .reply = outcome.entry ? replyAfter(*outcome.entry, outcome.preview.whose) : QString()};
}

/// Refunds of one customer's payments are one refund to them. Empty for any other batch.
QString replyAfterRefunds(const QList<FixOutcome>& outcomes)
{
    AuditEntry whole = outcomes.first().entry.value_or(AuditEntry());
    whole.effect.amounts.clear();
    for (const FixOutcome& outcome : outcomes) {
        if (!outcome.entry || !outcome.isDone() || outcome.entry->request.action != u"refund"
            || outcome.entry->customerId != whole.customerId)
            return {};
        whole.effect.amounts << outcome.entry->effect.amounts;
    }
    return replyAfter(whole, outcomes.first().preview.whose);
}

} // namespace

Notice noticeOf(const QList<FixOutcome>& outcomes)
{
    if (outcomes.size() == 1)
        return noticeOfOne(outcomes.first());
    const qsizetype done = std::ranges::count_if(outcomes, &FixOutcome::isDone);
    Notice notice{done == outcomes.size() ? Tone::Good : Tone::Warning,
                  Text::tr("%1 of %2 were done.").arg(done).arg(outcomes.size())};
    for (const FixOutcome& outcome : outcomes) {
        if (!outcome.isDone() || outcome.isRepeat)
            notice.lines << whoseAndId(outcome.preview.whose, outcome.preview.request.id) + ": "
                                + outcome.text();
    }
    notice.reply = replyAfterRefunds(outcomes);
    return notice;
}

Notice noticeOf(const MigrationOutcome& outcome)
{
    Notice notice{outcome.isDone() ? Tone::Good : Tone::Warning, outcome.text()};
    for (const FailedMove& move : outcome.failed)
        notice.lines << whoseAndId(move.migrant.whose, move.migrant.subscriptionId) + ": " + move.message;
    for (const Migrant& migrant : outcome.leftOut)
        notice.lines << leftOutText(migrant);
    return notice;
}

} // namespace billhook::ui
