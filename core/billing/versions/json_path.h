#pragma once

#include "billing/audit_entry.h"

#include <QJsonObject>

namespace billhook {

// A path names a value inside JSON, as `data.object.items.data[0].price` does. It may begin with `$.`.

/// Undefined if there is nothing at that path.
QJsonValue valueAt(const QJsonValue& json, const QString& path);

/// Throws an Error if the value's parent does not exist.
QJsonObject withValueAt(const QJsonObject& json, const QString& path, const QJsonValue& value);

/// The value as one line of JSON. Empty for an undefined value.
QString jsonText(const QJsonValue& value);

/// Each leaf value that differs, by its path. A null counts as a missing value.
QList<Change> changesBetween(const QJsonObject& before, const QJsonObject& after);

} // namespace billhook
