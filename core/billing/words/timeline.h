#pragma once

#include "billing/audit_entry.h"
#include "billing/catalog.h"
#include "billing/journal_entry.h"

namespace billhook {

/// How a piece of news reads to someone in support.
enum class Tone { Neutral, Good, Info, Warning, Bad };

/// One event, in plain words.
struct Moment {
    QString eventId{};
    MaybeInstant at{};
    QString text{};
    QString detail{};
    Tone tone = Tone::Neutral;
    QString detailId{}; ///< What the detail names: an object, or the event itself.
};

/// `before` is the object as the event says it was, where the event says.
Moment momentOf(const JournalEntry& entry, const std::optional<Object>& before, const Catalog& catalog);

/// A step in an object's life that its own dates tell of, and the last word of the event that would.
struct Milestone {
    QString verb{};
    Instant at{};
};

QList<Milestone> milestonesOf(const Object& object);
/// For an object that was read, where no event told of that step.
Moment momentOf(const JournalEntry& reading, const Milestone& milestone, const Catalog& catalog);

Moment momentOf(const AuditEntry& action);

/// Why an event was ignored or failed, from its stored note.
QString outcomeNoteText(Outcome outcome, const QString& note);

} // namespace billhook
