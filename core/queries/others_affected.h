#pragma once

#include "queries/object_details.h"

namespace billhook {

/// Sets `othersAffected`. It reads every finding, so it is left to whoever shows the count.
void countOthersAffected(store::Database& db, ObjectDetails& details);

} // namespace billhook
