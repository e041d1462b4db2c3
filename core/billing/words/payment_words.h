#pragma once

#include "billing/support/cards.h"
#include "billing/support/payment_status.h"

namespace billhook {

QString paymentStatusText(PaymentStatus status);
/// `Not enough funds`, from Stripe's decline or failure code.
QString declineText(const QString& code);
/// `Not recognised`, from the reason of a dispute.
QString disputeReasonText(const QString& reason);

/// `Visa 4242`, `SEPA debit 3000`
QString cardText(const Card& card);
/// `Expires next month`, `Expires 04/2029`. Empty for what does not expire.
QString expiryText(const Card& card, Instant now);
/// `VAT number`, from the type of a tax id.
QString taxIdTitle(const QString& type);
QStringList addressLines(const Address& address);
/// `WINTER20, 20% off until 24 Mar 2027`. `code` may be empty.
QString discountText(const Discount& discount, const QString& code, const QString& currency);

} // namespace billhook
