#pragma once

#include "fixes/draft.h"
#include "workspace/lock.h"

namespace billhook {

/// What a fix would do. It is a plain value, so it may cross threads and wait for the operator.
struct Preview {
    FixRequest request{};
    QString customerId{};
    QString whose{}; ///< What to call the customer or user.
    Effect effect{};
    bool isGrave = false; ///< It moves money, or cancels or erases at once.
    bool amountsDrift = false;
    /// When it was made, and from what. The act is refused if that no longer holds.
    QString token{};
    QString problem{}; ///< Why there is nothing to preview.
};

/// Re-reads what the fix is about, and changes nothing else. Throws an Error that says why it cannot apply.
/// With the token of an earlier preview that is still fresh, it counts from that one's time.
Preview previewFix(JobContext& context, const FixRequest& request, const QString& earlierToken = {});

/// One that cannot apply stops none of the others, and has a `problem`.
QList<Preview> previewFixes(JobContext& context, const QList<FixRequest>& requests, const Progress& progress);

/// One for each way, time and currency; or more, where a sum would be too large to hold.
QList<Amount> totalsOf(const QList<Preview>& previews);

/// What must be typed to go ahead with these. Empty if nothing must.
QString confirmationFor(const QList<Preview>& previews, Mode mode);

/// While it lives, no other program or thread works on the same customer.
class FixSession {
public:
    /// Waits its turn, and then settles what it can of the customer's unfinished actions.
    FixSession(JobContext& context, const FixRequest& request);

    Draft draft(const QString& earlierToken);
    /// An earlier try at the same request, of which Stripe may still be in the middle.
    const std::optional<AuditEntry>& unfinishedTry() const { return m_unfinishedTry; }

private:
    JobContext& m_context;
    const Fix& m_fix;
    FixRequest m_request;
    QString m_customerId;
    std::optional<WorkspaceLock> m_lock;
    std::optional<AuditEntry> m_unfinishedTry;
    std::optional<AuditEntry> m_otherUnfinished;
};

Preview previewOf(const Draft& draft);

} // namespace billhook
