#pragma once

#include "fixes/draft.h"

namespace billhook {

/// `invoice AF-0010`
QString invoiceName(const Invoice& invoice);

/// Fetches an invoice's charges from Stripe. An invoice may have several, and does not name them.
QList<Payment> chargesOfInvoice(Draft& draft, const QString& invoiceId);

/// Refunds `amount`, or else all that is left of these charges. Returns the amount.
qint64 proposeRefund(Draft& draft, const QList<Payment>& charges, std::optional<qint64> amount);

} // namespace billhook
