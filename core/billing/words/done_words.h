#pragma once

#include "billing/audit_entry.h"

namespace billhook {

/// `Note added`, or with the money that moves at once, `Refund issued · $2.50 is refunded now`.
QString doneText(const AuditEntry& action);

} // namespace billhook
