#pragma once

#include "billing/audit_entry.h"
#include "billing/catalog.h"
#include "billing/journal_entry.h"

namespace billhook {

/// Whether an event is good or bad news to someone in support.
enum class Tone { Neutral, Good, Info, Warning, Bad };

/// One event, in plain words.
struct TimelineItem {
    QString eventId{};
    MaybeInstant at{};
    QString text{};
    QString detail{};
    Tone tone = Tone::Neutral;
    QString detailId{}; ///< What the detail names: an object, or the event itself.
};

/// `before` is the object's previous state, if the event gives it.
TimelineItem timelineItemOf(const JournalEntry& entry, const std::optional<Object>& before,
                            const Catalog& catalog);

/// A step in an object's life, from its own timestamps. `verb` is the last word of the matching event type.
struct Milestone {
    QString verb{};
    Instant at{};
};

QList<Milestone> milestonesOf(const Object& object);
/// Describes a milestone of an object that was read from the API, where no event reported that step.
TimelineItem timelineItemOf(const JournalEntry& reading, const Milestone& milestone, const Catalog& catalog);

TimelineItem timelineItemOf(const AuditEntry& action);

/// Why an event was ignored or failed, from its stored note.
QString outcomeNoteText(Outcome outcome, const QString& note);

} // namespace billhook
