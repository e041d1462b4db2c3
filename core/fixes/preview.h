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
    bool needsConfirmation = false; ///< The fix moves money, or cancels or erases at once.
    bool amountsDrift = false;
    QList<Repayment> earlier{}; ///< The customer's, for a fix that refunds or credits.
    bool isSecondEqual = false; ///< It would refund or credit what has been refunded or credited before.
    /// Encodes the preview's time and the draft's digest. The fix is refused if they no longer hold.
    QString token{};
    QString problem{}; ///< Why there is nothing to preview.

    /// The token without its time.
    QString digest() const { return token.section('-', 1); }
};

/// Rereads the fix's subject, and changes nothing else. Throws an Error that says why the fix cannot apply.
/// Given the token of an earlier preview that is still fresh, it uses that preview's time.
Preview previewFix(JobContext& context, const FixRequest& request, const QString& earlierToken = {});

/// A fix that cannot apply gets a preview with a `problem`, and does not stop the others.
QList<Preview> previewFixes(JobContext& context, const QList<FixRequest>& requests, const Progress& progress,
                            const QString& earlierToken = {});

/// The text that the operator must type to confirm these fixes. Empty if none is needed.
QString confirmationFor(const QList<Preview>& previews, Mode mode);

/// While it lives, no other program or thread works on the same customer.
class FixSession {
public:
    /// Waits for the customer's lock, then resolves what it can of the customer's unknown outcomes.
    FixSession(JobContext& context, const FixRequest& request);

    Draft draft(const QString& earlierToken);
    /// An earlier attempt at the same request, which Stripe may still be processing.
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
