#pragma once

#include "billing/audit_entry.h"
#include "billing/words/verdict.h"
#include "store/journal.h"

namespace billhook {

struct FieldChanges {
    enum class Basis {
        None,   ///< The event holds the first known version, or no version.
        Event,  ///< The event's `previous_attributes`.
        Journal ///< The previous version in the journal.
    };
    Basis basis = Basis::None;
    QList<Change> changes{};
};

/// What the event changed in its object, field by field.
FieldChanges fieldChangesOf(store::Database& db, const QJsonObject& event, const JournalEntry& entry);

/// One user's access just before an event arrived, and just after.
struct AccessEffect {
    Access before{};
    Access after{};
    Verdict verdict{}; ///< Explains `after`.

    QList<Change> changes(const Apps& apps) const;
};

/// Replaying more versions of one user's objects than this would stall the detail pane.
constexpr qint64 longestReplay = 1000;

/// The event's effect on each user of its customer, using today's apps and links. Returns nullopt if a user's
/// history exceeds `longestReplay`.
std::optional<QList<AccessEffect>> accessEffectsOf(store::Database& db, const JournalEntry& entry, qint64 seq,
                                                   Instant now);

} // namespace billhook
