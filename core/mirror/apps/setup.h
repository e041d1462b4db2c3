#pragma once

#include "billing/apps_edit.h"
#include "billing/setup/access_setup.h"
#include "store/database.h"

namespace billhook {

/// Reads every customer, so call it in the background, inside a read transaction.
AccountSurvey surveyAccount(store::Database& db);

/// The apps as they would be after the setup. Throws an Error for choices that make no valid app.
AppsEdit previewSetup(const AccessSetup& setup, const AccountSurvey& survey);

/// If the apps have changed since the survey, nothing is stored.
AppsEdit saveSetup(store::Database& db, const AccessSetup& setup, const AccountSurvey& survey);

} // namespace billhook
