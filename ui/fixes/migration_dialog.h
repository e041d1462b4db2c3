#pragma once

#include "store/price_migrations.h"
#include "ui/shell/session.h"

namespace billhook::ui {

/// Opens with whichever prices `migration` names. Only an interrupted one names both, and can be given up.
void offerMigration(QWidget* parent, Session& session, const store::PriceMigration& migration);

} // namespace billhook::ui
