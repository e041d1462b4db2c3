#pragma once

#include "fixes/migration/plan.h"

namespace billhook {

/// The prices and the MRR before and after, when it happens, and what else it brings about.
Effect effectOfMigration(const MigrationPlan& plan, const Catalog& catalog);

/// Who is left out, and why.
QString leftOutText(const Migrant& migrant);

} // namespace billhook
