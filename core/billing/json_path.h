#pragma once

#include "billing/audit_entry.h"

#include <QJsonObject>

namespace billhook {

// A path names a value inside JSON, as `data.object.items.data[0].price` does. It may begin with `$.`.

/// Undefined if there is nothing at that path.
QJsonValue valueAt(const QJsonValue& json, const QString& path);

/// Throws an Error if what should hold the value is not there.
QJsonObject withValueAt(const QJsonObject& json, const QString& path, const QJsonValue& value);

/// As JSON writes it, on one line. Empty for what is undefined.
QString jsonText(const QJsonValue& value);

/// Each innermost value that differs, by its path. A null is as good as no value.
QList<Change> changesBetween(const QJsonObject& before, const QJsonObject& after);

} // namespace billhook
