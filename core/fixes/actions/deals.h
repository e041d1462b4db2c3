#pragma once

#include <QJsonObject>

namespace billhook {

/// `10% off, once`
QString couponTermsText(const QJsonObject& coupon);
/// `Welcome (10% off, once)`
QString couponText(const QJsonObject& coupon);

} // namespace billhook
