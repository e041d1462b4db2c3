#pragma once

#include "billing/audit_entry.h"
#include "ui/shell/session.h"

namespace billhook::ui {

/// Shows what these fixes would do, asks for a reason, and only then does them. A single fix also gets a form
/// for its options.
void offerFixes(QWidget* parent, Session& session, const QList<FixRequest>& requests);

} // namespace billhook::ui
