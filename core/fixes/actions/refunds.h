#pragma once

#include "fixes/draft.h"

namespace billhook {

/// `invoice AF-0010`
QString invoiceName(const Invoice& invoice);

/// An invoice does not name its charges, and may have several. This asks Stripe for the way to them.
QList<Payment> chargesOfInvoice(Draft& draft, const QString& invoiceId);

/// Refunds `amount`, or else all that is left of these charges. Gives how much that is.
qint64 proposeRefund(Draft& draft, const QList<Payment>& charges, std::optional<qint64> amount);

} // namespace billhook
