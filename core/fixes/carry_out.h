#pragma once

#include "fixes/preview.h"

namespace billhook {

constexpr qsizetype longestReason = 2000;

struct Confirmation {
    QString reason{};
    QString typed{}; ///< See confirmationFor().
};

struct FixOutcome {
    Preview preview{}; ///< A new preview, if the object had changed.
    bool hasChanged = false;
    std::optional<AuditEntry> entry{}; ///< Empty unless the fix was started.
    bool isRepeat = false;             ///< The entry is an earlier one, and nothing was sent.
    /// What a repeated refund, credit or grant repeats. After a restore, it may have no entry.
    std::optional<EarlierAction> repeated{};
    QString link{};

    bool isDone() const { return repeated || (entry && entry->result() == Result::Done); }
    /// What happened, in a sentence or two.
    QString text() const;
};

/// Returns the reason as it is logged. Throws an Error if it is missing, or `phrase` was not typed.
QString confirmedReason(const Confirmation& confirmation, const QString& phrase);

/// Does what each preview showed, at most once, unless its object has changed since. Throws an Error, and
/// does nothing, if the reason or confirmation is missing. `progress` can cancel between two fixes.
QList<FixOutcome> carryOut(JobContext& context, const QList<Preview>& previews,
                           const Confirmation& confirmation, const Progress& progress = noProgress);

/// Drafts a fix and does it, for an operator who has confirmed the rule that it follows. Throws an Error that
/// says why it cannot apply.
FixOutcome carryOutUnseen(JobContext& context, const FixRequest& request, const QString& reason);

/// Carries out a fix that an operator has set to run automatically. Billhook is logged as the operator.
AuditEntry carryOutAutomatically(Draft& draft, const QString& reason);

/// Logs a change that is not a fix, inside that change's transaction. Returns the audit entry's id.
QString logDone(store::Database& db, AuditEntry entry, const std::function<void()>& change = {});

} // namespace billhook
