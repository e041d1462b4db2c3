#pragma once

#include "ui/shell/session.h"

class QAction;

// Each asks where to save, and then works as a background task.
namespace billhook::ui {

/// "Save invoices…" and "Save all their data…", owned by `parent`. `customerId` is asked when one is
/// triggered.
QList<QAction*> customerDocumentActions(QWidget* parent, Session& session,
                                        const std::function<QString()>& customerId);

void saveEvidence(QWidget* parent, Session& session, const QString& disputeId);

} // namespace billhook::ui
