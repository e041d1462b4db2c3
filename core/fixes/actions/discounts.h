#pragma once

#include "fixes/draft.h"

namespace billhook {

/// The couponText() of each of these discounts, as far as the mirror knows it.
QStringList discountTexts(store::Database& db, const QStringList& discountIds);

/// The id of the coupon that `give-discount` makes.
QString couponIdOfAction(const QString& actionId);

} // namespace billhook
