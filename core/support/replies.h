#pragma once

#include "billing/audit_entry.h"

// Plain text for support to paste into an answer to a customer. It holds no id, note or reason.
namespace billhook {

struct ObjectDetails;

/// Tells of a fix. Empty unless the fix was done, and is one that the customer would want to hear of.
QString replyAfter(const AuditEntry& entry, const QString& customerName);

/// Tells of a customer's account, or of the fix that `details` are about. Empty for any other object.
QString replyAbout(const ObjectDetails& details);

} // namespace billhook
