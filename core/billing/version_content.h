#pragma once

#include <QJsonObject>

// Comparing the JSON of two versions of one object.
namespace billhook {

/// Whether `object` holds the old values that an event lists in `previous_attributes`.
bool describes(const QJsonObject& previous, const QJsonObject& object);

/// `object` as it was before the change that `previous` records.
QJsonObject undone(QJsonObject object, const QJsonObject& previous);

/// Without the links that Stripe makes afresh each time.
QJsonObject lastingPartOf(QJsonObject object);

/// Whether two versions say the same. A field that only one API version has is no difference,
/// nor is an expanded field, nor a link that Stripe makes afresh each time.
bool sameContent(const QJsonObject& a, const QJsonObject& b);

} // namespace billhook
