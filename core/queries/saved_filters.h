#pragma once

#include "queries/filter.h"
#include "store/saved_filters.h"

// Filters that are kept by name in the workspace, for everyone who uses it. Each table has its own names, in
// which capitals do not matter.
namespace billhook {

constexpr qsizetype longestFilterName = 60;
constexpr qsizetype mostSavedFilters = 50; ///< For each table.

/// Replaces a filter of the same name. Throws InvalidInput for a bad name, or a filter that narrows nothing.
void saveFilter(store::Database& db, const QString& name, const Filter& filter, Instant now);

/// Both throw an Error if the table has no filter of that name.
store::SavedFilter filterNamed(store::Database& db, store::Table table, const QString& name);
void removeFilter(store::Database& db, store::Table table, const QString& name);

} // namespace billhook
