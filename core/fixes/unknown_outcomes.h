#pragma once

#include "billing/audit_entry.h"
#include "sync/job_context.h"

// Finding out what became of an action whose answer never came.
namespace billhook {

/// Of the lock that is held while a fix is previewed, carried out or settled.
QString fixLockName(const QString& customerId, const QString& objectId);

/// How many of the action's steps left their trace. Empty if that cannot be found out now.
std::optional<qsizetype> tracesFound(JobContext& context, const AuditEntry& entry);

/// Under that lock. It never sends the action again. Gives whether the outcome is now known.
bool resolveOutcome(JobContext& context, const AuditEntry& entry);

/// Leaves alone those that another program is in the middle of.
void resolveUnknownOutcomes(JobContext& context);

/// Whether the next fix would only fail in the same way.
bool stopsEverything(const Error& error);

} // namespace billhook
