#pragma once

#include "fixes/draft.h"

// What a customer was given, charged or sent before. It is read from Stripe where it can be, since the audit
// log lacks what was done in the Dashboard, or after the backup that it was restored from.
namespace billhook {

/// Lists the customer's earlier refunds and credits in the preview.
void showEarlierRepayments(Draft& draft);

/// As above, and notes those that equal `asked`. Returns false if the operator has yet to be told that one
/// of those was done. The fix is then a repeat under any reason, and the draft needs no steps.
/// With an `invoiceId`, a refund that was made for another invoice is not equal.
bool mayRepay(Draft& draft, const AskedRepayment& asked, const QString& invoiceId = {});

/// As mayRepay(), for the `equal` actions of any other fix. `what` says what they did.
bool mayDoAgain(Draft& draft, const QList<EarlierAction>& equal, const QString& what);
/// As above, for a fix that leaves nothing to count at Stripe. The equal actions are those in the audit log
/// with the same request, whose headline names the same `recipient`.
bool mayDoAgain(Draft& draft, const QString& recipient = {});

/// For an action that the audit log has.
EarlierAction earlierActionOf(const AuditEntry& entry);
/// Notes an earlier action that did the same, and says so in the preview.
void noteEqualAction(Draft& draft, const EarlierAction& action, const QString& what);

} // namespace billhook
