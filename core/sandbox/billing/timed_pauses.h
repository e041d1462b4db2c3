#pragma once

#include "sandbox/object_store.h"

// The pause in a schedule's `pause_schedules`. The sandbox has only those that begin at once.
namespace billhook::sandbox {

/// Records on the schedule a pause that has just begun, and makes its last phase last to the pause's end.
/// `resumesAt` is empty for a pause with no end.
void recordPause(const ObjectStore& store, Resource& schedule, const QString& key, const QString& invoicing,
                 std::optional<qint64> resumesAt);

/// When the subscription's schedule will resume it. 0 if it will not.
qint64 scheduledResumeOf(const ObjectStore& store, const Resource& subscription);
/// Bills the new period, whose payment then resumes the subscription.
void resumeAsScheduled(ObjectStore& store, const Resource& subscription);
/// Sets the status of the scheduled resumption, if the subscription has one.
void setResumeStatus(ObjectStore& store, const Resource& subscription, const QString& status);

} // namespace billhook::sandbox
