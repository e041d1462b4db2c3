#pragma once

#include "billing/audit_entry.h"
#include "sync/job_context.h"

// Finding out what became of an action whose answer never came.
namespace billhook {

/// The name of the lock held while a fix is previewed or carried out, or its unknown outcome is resolved.
QString fixLockName(const QString& customerId, const QString& objectId);

/// How many of the action's steps can be seen to have taken effect. Empty if that cannot be checked now.
std::optional<qsizetype> tracesFound(JobContext& context, const AuditEntry& entry);

/// Needs the fixLockName() lock. Never resends the action. Returns whether the outcome is now known.
bool resolveOutcome(JobContext& context, const AuditEntry& entry);

/// Skips the actions that another program is still working on.
void resolveUnknownOutcomes(JobContext& context);

/// Whether the next fix would only fail in the same way.
bool stopsEverything(const Error& error);

} // namespace billhook
