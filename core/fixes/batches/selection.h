#pragma once

#include "fixes/offers.h"

namespace billhook {

bool hasFixes(store::Table table);

/// The fixes that suit these rows of a table: those that take one set of options for all, and can apply to at
/// least one of the rows. Their requests have no id. Call it inside a read transaction.
QList<FixOffer> offersForRows(store::Database& db, store::Table table, const QStringList& ids, Instant now);

} // namespace billhook
