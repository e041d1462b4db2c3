#pragma once

#include "ui/tables/table_page.h"

namespace billhook::ui {

/// For a table whose rows can be fixed: adds a button and an entry of the context menu, which offer the fixes
/// that suit the selection. Subscriptions also get the button of price migrations.
void addTableFixes(TablePage* page, Session& session);

} // namespace billhook::ui
