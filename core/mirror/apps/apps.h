#pragma once

#include "billing/apps_edit.h"
#include "store/database.h"

namespace billhook {

/// Reads an apps file, or standard input for `-`, and stores it. A mistake is an Error that names its
/// place, and changes nothing.
AppsEdit applyAppsFile(store::Database& db, const QString& path, OtherApps others);

/// Stores one app. `opened` is the app as its editor began with it, and empty for a new one; if it has
/// changed since, nothing is stored.
AppsEdit saveApp(store::Database& db, const QJsonObject& edited, const QJsonObject& opened);
Apps currentApps(store::Database& db);

/// What an edit did, in sentences.
QStringList describeEdit(const AppsEdit& edit);

} // namespace billhook
