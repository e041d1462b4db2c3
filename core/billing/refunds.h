#pragma once

#include "billing/objects.h"

#include <QHash>

// How much was refunded. A charge and its refunds tell of the same money, and either can arrive first. A
// refund counts unless it failed or was cancelled, so a pending one counts, as it does in the charge's own
// total. Money that was authorized and never captured was not refunded, although older API versions say so.
namespace billhook {

/// By id: the amount of each refund that counts, and what each charge shows beyond its refunds.
QHash<QString, qint64> refundedParts(const QList<Payment>& payments);

/// The sum of refundedParts().
qint64 refundedIn(const QList<Payment>& payments);

} // namespace billhook
