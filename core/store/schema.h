#pragma once

#include "store/privacy/purge.h"

#include <span>

namespace billhook::store {

/// What Billhook must know of a table that a migration creates. A table with no description, or a description
/// that leaves out a member with no default, does not compile.
struct StoredTable {
    const char* name;
    /// What a team's support role may do besides reading, as GRANT takes it. Null for nothing.
    const char* support;
    /// What admins may do beyond that.
    const char* admin;
    /// Removes a person's details. Null if the table holds none, or if the purge of the journal and the audit
    /// log already removes them.
    void (*purge)(Database&, const PurgeSubject&);
    /// For a table that is derived from the journal: the condition on the rows that a rebuild removes.
    const char* orphans = nullptr;
};

/// A derived table comes after those that its `orphans` condition reads.
std::span<const StoredTable> storedTables();

} // namespace billhook::store
