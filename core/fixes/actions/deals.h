#pragma once

#include <QJsonObject>

namespace billhook {

/// `Welcome (10% off, once)`
QString couponText(const QJsonObject& coupon);

} // namespace billhook
