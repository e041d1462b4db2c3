#pragma once

#include <QJsonObject>

// Comparing the JSON of two versions of one object.
namespace billhook {

/// Marks an object that was made from a row of a CSV export. Of two such, the higher number is the newer.
constexpr QLatin1StringView exportOrderKey("billhook_export");

/// Whether `object` holds the old values that an event lists in `previous_attributes`.
bool describes(const QJsonObject& previous, const QJsonObject& object);

/// `object` as it was before the change that `previous` records.
QJsonObject undone(QJsonObject object, const QJsonObject& previous);

/// `object` without the URLs that Stripe regenerates each time.
QJsonObject withoutVolatileUrls(QJsonObject object);

/// Whether two versions have the same content. Ignores fields that only one API version has, field expansion,
/// and URLs that Stripe regenerates each time.
bool sameContent(const QJsonObject& a, const QJsonObject& b);

} // namespace billhook
