#include "billing/words/timeline.h"

#include "base/error.h"
#include "billing/kind_info.h"
#include "billing/words/news.h"
#include "billing/words/words.h"

namespace billhook {
namespace {

/// An export has no reason.
QString detailOf(const AuditEntry& action)
{
    if (action.reason.isEmpty())
        return action.effect.headline;
    return action.isNote() ? action.reason : Text::tr("Reason: %1").arg(action.reason);
}

} // namespace

TimelineItem timelineItemOf(const JournalEntry& entry, const std::optional<Object>& before,
                            const Catalog& catalog)
{
    // Such an invoice is only a preview, so it is not mirrored.
    if (entry.type == u"invoice.upcoming" && entry.outcome != Outcome::Failed)
        return {entry.id,   entry.created, Text::tr("A renewal is coming up"),
                entry.type, Tone::Neutral, entry.id};
    if (!entry.version) {
        return {entry.id,
                entry.created,
                outcomeNoteText(entry.outcome, entry.note),
                entry.type,
                entry.outcome == Outcome::Failed ? Tone::Bad : Tone::Neutral,
                entry.id};
    }
    const Record& record = recordOf(entry.version->object);
    if (!entry.isEvent()) {
        const QString text =
            entry.created ? Text::tr("%1 read from Stripe") : Text::tr("%1 read from a file");
        return {entry.id,  entry.created, text.arg(kindText(record.kind)),
                record.id, Tone::Neutral, record.id};
    }
    const QString verb = entry.type.section('.', -1);
    News news = newsOf(entry.version->object, verb, before, catalog);
    if (news.text.isEmpty())
        news = plainNews(record, verb);
    if (news.detail.isEmpty())
        return {entry.id, entry.created, news.text, entry.type, news.tone, entry.id};
    return {entry.id, entry.created, news.text, news.detail, news.tone, record.id};
}

QList<Milestone> milestonesOf(const Object& object)
{
    const Record& record = recordOf(object);
    QList<Milestone> milestones;
    const auto add = [&](const char* verb, MaybeInstant at) {
        if (at)
            milestones << Milestone{verb, *at};
    };
    if (const auto* subscription = std::get_if<Subscription>(&object))
        add("deleted", subscription->endedAt);
    if (const auto* invoice = std::get_if<Invoice>(&object))
        invoice->isPaid() ? add("paid", invoice->paidAt) : add("finalized", invoice->finalizedAt);
    if (record.kind == Kind::Charge && record.status != u"pending")
        add(record.status == u"failed" ? "failed" : "succeeded", record.created);
    if (infoOf(record.kind).creationIsMilestone)
        add("created", record.created);
    return milestones;
}

TimelineItem timelineItemOf(const JournalEntry& reading, const Milestone& milestone, const Catalog& catalog)
{
    const Object& object = reading.version->object;
    const Record& record = recordOf(object);
    // Its plan today need not be the one that it began with.
    const bool begins = record.kind == Kind::Subscription && milestone.verb == u"created";
    News news =
        begins ? News{Text::tr("Subscribed"), Tone::Info} : newsOf(object, milestone.verb, {}, catalog);
    if (news.text.isEmpty())
        news = plainNews(record, milestone.verb);
    return {reading.id, milestone.at, news.text, news.detail.isEmpty() ? record.id : news.detail,
            news.tone,  record.id};
}

TimelineItem timelineItemOf(const AuditEntry& action)
{
    const bool isDone = action.result() == Result::Done;
    return {action.id,
            action.at,
            isDone ? Text::tr("%1 %2", "who, and what they did").arg(action.operatorName, action.phrase)
                   : Text::tr("%1 tried: %2 (%3)")
                         .arg(action.operatorName, action.effect.headline,
                              inSentence(resultText(action.result()))),
            detailOf(action),
            isDone ? Tone::Info : Tone::Warning,
            action.id};
}

QString outcomeNoteText(Outcome outcome, const QString& note)
{
    const std::array reasons{
        Text::tr("Ignored: this type is not mirrored"),
        Text::tr("Ignored: its object has no id"),
        Text::tr("Ignored: a thin event carries no object"),
        Text::tr("Ignored: it is from the other mode, test or live"),
        Text::tr("Ignored: it is from a connected account"),
    };
    if (outcome == Outcome::Failed)
        return Text::tr("Could not be applied: %1").arg(note);
    const std::optional<Ignored> why = named<Ignored>(note);
    return why ? reasons.at(static_cast<size_t>(*why)) : note;
}

} // namespace billhook
