#include "app/cli/commands/commands.h"
#include "billing/sales/selling.h"
#include "mirror/apps/apps.h"
#include "selling/tokens.h"
#include "sync/engine.h"

namespace billhook::cli {
namespace {

bool keepWaiting()
{
    return true;
}

Exit runToken(Invocation& call)
{
    const Claims claims{store::User{call.text("--app"), call.text("--user")}, call.text("--email").trimmed(),
                        call.has("--admin")};
    if (claims.isAdmin ? call.has("--user") || call.has("--email")
                       : claims.user.id.isEmpty() || !call.has("--app"))
        throw UsageError(Text::tr("Give either --app and --user, or --admin."));
    if (claims.user.id.size() > longestUserId || (call.has("--email") && !looksLikeEmail(claims.email)))
        throw UsageError(Text::tr("--user may have %1 characters, and --email must be an email address.")
                             .arg(longestUserId));
    if (call.has("--app"))
        requireApp(call.read(currentApps), claims.user.appId);

    Keyring keyring(call.workspace());
    const Instant now = systemTime();
    const QString token = issueToken(call.database(), keyring, claims, now, keepWaiting);
    if (call.wantsJson())
        printJson(QJsonObject{{"token", token}, {"expires_at", toIso(now + tokenLifetime)}});
    else
        printLine(token);
    return Exit::Done;
}

Exit runRotateSecret(Invocation& call)
{
    Keyring keyring(call.workspace());
    const QString secret = rotateAppSecret(call.database(), keyring, call.text("--app"), keepWaiting);
    if (call.wantsJson())
        printJson(QJsonObject{{"secret", secret}});
    else
        printLine(secret);
    return Exit::Done;
}

} // namespace

Command tokenCommand()
{
    return {"token",
            Text::tr("Print a token for the billing API, good for 15 minutes"),
            {{"--app ID", Text::tr("The user's app")},
             {"--user ID", Text::tr("The user's id in that app")},
             {"--email EMAIL", Text::tr("The user's email")},
             {"--admin", Text::tr("For an administrator of all apps instead")}},
            runToken};
}

Command appsRotateSecretCommand()
{
    return {"apps rotate-secret",
            Text::tr("Make a new secret for an app's server, and print it once; the old one stops working"),
            {{"--app ID", Text::tr("The app's id"), Option::Required}},
            runRotateSecret};
}

} // namespace billhook::cli
