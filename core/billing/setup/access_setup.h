#pragma once

#include "billing/setup/account_survey.h"

// Sets up access for a whole catalog from a few choices, which are made by name and never by id.
namespace billhook {

struct ProductChoice {
    QString productId{};
    bool givesTier = true;
    QString app{};  ///< Products with the same name here belong together. It may be an existing app's.
    QString tier{}; ///< Products with the same name here give the same access.
};

struct AccessSetup {
    /// An app's tiers rank as they first appear here, the lowest first.
    QList<ProductChoice> products{};
    /// By app name. An app that is not here gets the first of its userKeyOptions().
    QHash<QString, QStringList> userKeys{};
};

/// Groups products by their metadata and their names, and ranks them by price.
AccessSetup proposeSetup(const AccountSurvey& survey);

struct UserKeyOption {
    QStringList keys{};   ///< Empty for an app that keeps no user id in Stripe's metadata.
    qint64 customers = 0; ///< The app's paying customers who would have a user.
};

struct TierEffect {
    QString name{};
    qint64 customers = 0; ///< Those for whom it is the highest of the app's.
};

struct AppEffect {
    QString name{};
    const App* existing = nullptr; ///< In the survey. It keeps its user keys, and new tiers go above its own.
    QList<TierEffect> tiers{};     ///< The lowest first.
    qint64 customers = 0;
    QList<UserKeyOption> userKeyOptions{}; ///< The likeliest first.
    UserKeyOption userKey{};
};

struct SetupEffect {
    QList<AppEffect> apps{};
    qint64 customersWithoutTier = 0; ///< Those who pay only for products that were chosen to give none.
};

/// How many paying customers each choice affects. Choices that lack a name are left out.
SetupEffect effectOf(const AccessSetup& setup, const AccountSurvey& survey);
/// One sentence on who gets which tier, and one on who has a user.
QStringList describeApp(const AppEffect& app);
/// Empty if everyone who pays gets a tier.
QString describeRest(const SetupEffect& effect);
QString userKeyText(const UserKeyOption& option, const AccountSurvey& survey);

/// The apps that the setup adds or changes, as an apps file holds them. Throws an Error for a choice that
/// lacks a name.
QList<QJsonObject> appsFrom(const AccessSetup& setup, const AccountSurvey& survey);

/// Names that differ only in case or spacing are the same.
bool isSameName(const QString& a, const QString& b);

} // namespace billhook
