#pragma once

#include "fixes/draft.h"

// What a customer was given before. It is read from Stripe, since the audit log lacks what was done in the
// Dashboard, or after the backup that it was restored from.
namespace billhook {

/// Lists the customer's earlier refunds and credits in the preview.
void showEarlierRepayments(Draft& draft);

/// As above, and notes those that equal `asked`. Returns false if the operator has yet to be told that one
/// of those was done. The fix is then a repeat under any reason, and the draft needs no steps.
bool mayRepay(Draft& draft, const AskedRepayment& asked);

/// For an action that the audit log has.
EarlierAction earlierActionOf(const AuditEntry& entry);
/// Notes an earlier action that did the same, and says so in the preview.
void noteEqualAction(Draft& draft, const EarlierAction& action, const QString& what);

} // namespace billhook
