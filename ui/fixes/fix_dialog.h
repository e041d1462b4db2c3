#pragma once

#include "billing/audit_entry.h"
#include "ui/shell/session.h"

namespace billhook::ui {

/// Shows what these fixes would do, asks for a reason, and only then does them. A single fix also gets a form
/// for its options.
void offerFixes(QWidget* parent, Session& session, const QList<FixRequest>& requests);

/// As offerFixes(), for one fix on each of `ids`, with one form for all.
void offerFixForEach(QWidget* parent, Session& session, const QString& action, const QStringList& ids);

} // namespace billhook::ui
