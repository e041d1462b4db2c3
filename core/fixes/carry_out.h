#pragma once

#include "fixes/preview.h"

namespace billhook {

constexpr qsizetype longestReason = 2000;

struct Consent {
    QString reason{};
    QString typed{}; ///< See confirmationFor().
};

struct FixOutcome {
    Preview preview{}; ///< A new one, if the object had changed.
    bool hasChanged = false;
    std::optional<AuditEntry> entry{}; ///< Empty unless it was begun.
    bool isRepeat = false;             ///< The entry is an earlier one, and nothing was sent.
    QString link{};

    bool isDone() const { return entry && entry->result() == Result::Done; }
    /// What happened, in a sentence or two.
    QString text() const;
};

/// Does what each preview showed, at most once, unless its object has changed since. A missing reason or
/// confirmation is an Error, and nothing is done. `progress` can stop it between two fixes.
QList<FixOutcome> carryOut(JobContext& context, const QList<Preview>& previews, const Consent& consent,
                           const Progress& progress = unwatched);

/// For what Billhook does unasked, under an operator's standing order.
AuditEntry carryOutUnasked(Draft& draft, const QString& reason);

/// For a change that is no fix. Inside the transaction that makes it. Gives the entry's id.
QString logDone(store::Database& db, AuditEntry entry, const std::function<void()>& change = {});

} // namespace billhook
