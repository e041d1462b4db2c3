#include "mirror/apps/setup.h"

#include "billing/apps_file.h"
#include "store/customer_records.h"
#include "store/settings.h"
#include "store/sync_state.h"

#include <QJsonArray>

namespace billhook {

AccountSurvey surveyAccount(store::Database& db)
{
    AccountSurveyor surveyor(store::wholeCatalog(db));
    store::visitBuyers(db, std::bind_front(&AccountSurveyor::add, &surveyor));
    const Account account = store::pinnedAccount(db).value_or(Account());
    return surveyor.finish(account.name == account.id ? QString() : account.name);
}

AppsEdit previewSetup(const AccessSetup& setup, const AccountSurvey& survey)
{
    QJsonArray edited;
    for (const QJsonObject& app : appsFrom(setup, survey))
        edited << app;
    return editApps(readApps(writeApps(survey.apps)), readApps({{"apps", edited}}), OtherApps::Keep);
}

AppsEdit saveSetup(store::Database& db, const AccessSetup& setup, const AccountSurvey& survey)
{
    AppsEdit edit = previewSetup(setup, survey);
    db.write([&] {
        if (writeApps(store::loadApps(db)) != writeApps(survey.apps))
            throw Error(Text::tr("Someone else has changed the apps meanwhile. Set up access again."));
        store::saveApps(db, edit.apps);
    });
    return edit;
}

} // namespace billhook
