#pragma once

#include "billing/apps_edit.h"
#include "store/database.h"

namespace billhook {

/// Reads an apps file, or standard input for `-`, and stores it. For invalid input, throws an Error that says
/// where the mistake is, and changes nothing.
AppsEdit applyAppsFile(store::Database& db, const QString& path, OtherApps others);

/// Stores one app. `opened` is the app as it was when editing began, or empty for a new app. If the stored
/// app has changed since, nothing is stored.
AppsEdit saveApp(store::Database& db, const QJsonObject& edited, const QJsonObject& opened);
Apps currentApps(store::Database& db);

/// What an edit did, in sentences.
QStringList describeEdit(const AppsEdit& edit);

} // namespace billhook
