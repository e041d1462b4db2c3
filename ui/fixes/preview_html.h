#pragma once

#include "fixes/migration/plan.h"
#include "fixes/preview.h"
#include "ui/widgets/rich_text.h"

namespace billhook::ui {

/// One preview in full; or of several, their totals and a few lines on each.
Html previewHtml(const QList<Preview>& previews);
/// What a migration would do, and who is left out.
Html previewHtml(const MigrationPlan& plan);

} // namespace billhook::ui
