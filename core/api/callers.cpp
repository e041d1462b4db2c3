#include "api/callers.h"

#include "base/refused.h"
#include "billing/sales/selling.h"
#include "crypto/digest.h"
#include "mirror/apps/apps.h"
#include "selling/tokens.h"

namespace billhook::api {
namespace {

constexpr qint64 appSignatureLasts = 300;

[[noreturn]] void refuseProof(const QString& message)
{
    throw Refused(Refused::Because::Unproven, message);
}

[[noreturn]] void forbid(const QString& message)
{
    throw Refused(Refused::Because::Forbidden, message);
}

Caller serverBySignature(Call& call, const Apps& apps)
{
    const http::Request& request = call.request;
    const App* app = findApp(apps, request.headers.value("x-app-id"));
    const Secret secret =
        app ? call.server.engine.keyring().get(call.db, appSecret(app->id), call.proceed()) : Secret();
    if (app && secret.value.isEmpty())
        call.exchange.note("cause",
                           secret.problem.isEmpty() ? Text::tr("The app has no secret.") : secret.problem);

    const QByteArray timestamp = request.headers.value("x-app-timestamp");
    const QByteArray message =
        timestamp + '\n' + request.method + '\n' + request.target + '\n' + request.body;
    const QByteArray expected = "sha256=" + crypto::hmacSha256(secret.value.toUtf8(), message).toHex();
    if (secret.value.isEmpty()
        || !crypto::equalInConstantTime(expected, request.headers.value("x-app-signature").toLower()))
        refuseProof(
            Text::tr("The signature does not match. Sign the timestamp, method, path with query, and body, "
                     "joined by newlines, with the secret of the app in X-App-Id."));
    const qint64 signedAt = timestamp.toLongLong();
    if (signedAt < toUnix(call.at) - appSignatureLasts || signedAt > toUnix(call.at) + appSignatureLasts)
        refuseProof(Text::tr("X-App-Timestamp must be seconds since 1970, within 300 of now."));
    return {Caller::Kind::AppServer, {app->id}};
}

Caller bearerOf(Call& call, const QByteArray& token)
{
    const Claims claims = readToken(call.db, call.server.engine.keyring(), token, call.at, call.proceed());
    return claims.isAdmin ? Caller{Caller::Kind::Administrator}
                          : Caller{Caller::Kind::User, claims.user, claims.email, claims.issuedAt};
}

QByteArray tokenInCookie(const http::Request& request)
{
    const QByteArray name = "billhook_token=";
    for (const QByteArray& cookie : request.headers.value("cookie").split(';')) {
        if (cookie.trimmed().startsWith(name))
            return cookie.trimmed().mid(name.size());
    }
    return {};
}

/// Also returns whether the credential was a cookie.
std::pair<Caller, bool> identify(Call& call, const Route& route, const Apps& apps)
{
    const auto& headers = call.request.headers;
    if (headers.contains("x-app-signature"))
        return {serverBySignature(call, apps), false};
    if (const QByteArray given = headers.value("authorization"); given.left(7).toLower() == "bearer ")
        return {bearerOf(call, given.mid(7).trimmed()), false};
    if (const QByteArray token = tokenInCookie(call.request);
        route.callers == Route::Callers::Browsers && !token.isEmpty())
        return {bearerOf(call, token), true};
    refuseProof(Text::tr("Send a token as Authorization: Bearer, or sign the request as an app's server."));
}

void requireKind(const Caller& caller, Route::Callers callers)
{
    if (caller.kind == Caller::Kind::AppServer)
        return;
    if (callers == Route::Callers::AppServer)
        forbid(Text::tr("Only the app's server may call this."));
    if (callers == Route::Callers::Administrators && caller.kind != Caller::Kind::Administrator)
        forbid(Text::tr("Only an administrator or an app's server may call this."));
    if (callers != Route::Callers::Administrators && caller.kind != Caller::Kind::User)
        forbid(Text::tr("Only a user or the app's server may call this."));
}

void enter(Call& call, const App& app)
{
    call.app = app;
    call.exchange.noteApp(app.id);
    if (app.disabled)
        forbid(Text::tr("The app %1 is disabled.").arg(app.id));
}

void authorizeAnonymous(Call& call, const Apps& apps, const QString& appInPath)
{
    const QString appId = appInPath.isEmpty() ? Params(call.request).text("app_id") : appInPath;
    if (appId.isEmpty() && apps.size() != 1)
        throw InvalidInput(Text::tr("Say which app, with ?app_id=."));
    const App* app = appId.isEmpty() ? &apps.first() : findApp(apps, appId);
    if (!app)
        throw Refused(Refused::Because::Unknown, Text::tr("There is no such app."));
    enter(call, *app);
}

} // namespace

void authorize(Call& call, const Route& route, const QString& appInPath)
{
    const Apps apps = currentApps(call.db);
    if (route.callers == Route::Callers::Anyone)
        return authorizeAnonymous(call, apps, appInPath);

    const auto [caller, isByCookie] = identify(call, route, apps);
    call.caller = caller;
    call.exchange.note("user_id", caller.user.id);
    requireKind(caller, route.callers);
    if (caller.kind == Caller::Kind::Administrator)
        return;

    const App* app = findApp(apps, caller.user.appId);
    if (!app || (!appInPath.isEmpty() && appInPath != app->id))
        forbid(Text::tr("This proof is for another app."));
    enter(call, *app);
    // A browser sends the cookie whichever site asks.
    if (isByCookie && route.method == "POST"
        && !call.origins().contains(originOf(call.request.headers.value("origin"))))
        forbid(Text::tr("A POST by cookie must come from one of the app's origins."));
    call.rememberEmail({caller.user, caller.email}, caller.emailGivenAt);
}

} // namespace billhook::api
