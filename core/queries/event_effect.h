#pragma once

#include "billing/audit_entry.h"
#include "billing/words/verdict.h"
#include "store/journal.h"

namespace billhook {

struct FieldChanges {
    enum class Basis {
        None,   ///< It is the first version that is known, or no version at all.
        Event,  ///< Its own `previous_attributes`.
        Journal ///< The version before it.
    };
    Basis basis = Basis::None;
    QList<Change> changes{};
};

/// What the event changed in its object, field by field.
FieldChanges fieldChangesOf(store::Database& db, const QJsonObject& event, const JournalEntry& entry);

/// One user's access by all that had arrived before an event, and with it.
struct AccessEffect {
    Access before{};
    Access after{};
    Verdict verdict{}; ///< On `after`.

    QList<Change> changes(const Apps& apps) const;
};

/// Beyond this many versions of one user's objects, playing them again would hold up the pane.
constexpr qint64 longestReplay = 1000;

/// For each user of the event's customer, by today's apps and links. Empty if it has too long a history.
std::optional<QList<AccessEffect>> accessEffectsOf(store::Database& db, const JournalEntry& entry, qint64 seq,
                                                   Instant now);

} // namespace billhook
