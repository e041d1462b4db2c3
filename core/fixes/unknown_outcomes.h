#pragma once

#include "billing/audit_entry.h"
#include "sync/job_context.h"

// Finding out what became of an action whose answer never came.
namespace billhook {

/// The name of the lock held while a fix is previewed or carried out, or its unknown outcome is resolved.
QString fixLockName(const QString& customerId, const QString& objectId);

/// The name of the lock held while an action is carried out or resolved, so that it gets only one result.
QString actionLockName(const QString& actionId);

/// Whether one of the action's steps can be seen to have taken effect. Empty if that cannot be checked now.
std::optional<bool> isTraceFound(JobContext& context, const AuditEntry& entry, const QJsonObject& trace);
/// How many of the action's steps can be seen to have taken effect. Empty if that cannot be checked now.
std::optional<qsizetype> tracesFound(JobContext& context, const AuditEntry& entry);

/// Needs the fixLockName() lock. Never resends the action. Returns whether the outcome is now known.
/// If the action is still being carried out, it waits for that while `keepsWaiting` returns true.
bool resolveOutcome(JobContext& context, const QString& actionId, const Proceed& keepsWaiting);

/// Skips the actions that another program is still working on.
void resolveUnknownOutcomes(JobContext& context);

/// Whether the next fix would only fail in the same way.
bool stopsEverything(const Error& error);

} // namespace billhook
