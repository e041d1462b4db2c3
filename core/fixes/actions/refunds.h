#pragma once

#include "fixes/draft.h"

namespace billhook {

/// Stripe's own limit for one amount is twelve digits.
constexpr qint64 largestAmount = 999'999'999'999;

/// `invoice AF-0010`
QString invoiceName(const Invoice& invoice);

/// Fetches an invoice's charges from Stripe. An invoice may have several, and does not name them. Of a charge
/// that paid other invoices too, the amounts are this invoice's share.
QList<Payment> chargesOfInvoice(Draft& draft, const QString& invoiceId);

/// Refunds `amount`, or else all that is left of these charges. Returns the amount. `cause` is Stripe's
/// `reason`.
qint64 proposeRefund(Draft& draft, const QList<Payment>& charges, std::optional<qint64> amount,
                     const QString& cause);

} // namespace billhook
