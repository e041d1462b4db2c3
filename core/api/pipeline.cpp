#include "api/pipeline.h"

#include "api/callers.h"
#include "api/idempotency.h"
#include "base/refused.h"
#include "billing/sales/selling.h"
#include "crypto/digest.h"
#include "mirror/apps/apps.h"

#include <QJsonDocument>

namespace billhook::api {
namespace {

/// Whether the caller is one of the business's own, who may hear about its account and its server.
bool isInsider(const Call& call)
{
    return call.caller.kind == Caller::Kind::AppServer || call.caller.kind == Caller::Kind::Administrator;
}

Answer answerToOwnFault(Call& call, const std::exception& error)
{
    call.exchange.note("cause", error.what());
    return call.exchange.failure(
        500, Text::tr("The server failed. Its log has the cause, under this request_id."));
}

Answer answerTo(Call& call, const Refused& refused)
{
    using enum Refused::Because;
    if (refused.because == NotSetUp)
        return isInsider(call) ? call.exchange.failure(500, refused.message())
                               : answerToOwnFault(call, refused);
    static const QMap<Refused::Because, int> statuses{{NotReady, 400}, {Unproven, 401}, {Forbidden, 403},
                                                      {Unknown, 404},  {Conflict, 409}, {TooOften, 429}};
    Answer answer = call.exchange.failure(statuses[refused.because], refused.message(), refused.extras,
                                          refused.because == NotReady ? "FAILED_PRECONDITION" : "");
    if (refused.extras.contains(u"manageUrl"))
        answer.json["manageUrl"] = refused.extras[u"manageUrl"];
    if (refused.because == TooOften)
        answer.headers.emplace_back("Retry-After",
                                    QByteArray::number(refused.extras[u"retry_after"].toInteger()));
    if (refused.because == Unproven)
        answer.headers.emplace_back("WWW-Authenticate", "Bearer");
    return answer;
}

Answer answerTo(Call& call, const stripe::RequestError& error)
{
    call.exchange.note("cause", error.message());
    return call.exchange.failure(
        502, isInsider(call) ? error.message() : Text::tr("Stripe could not do this. Try again later."),
        {{"stripe_status", error.status}, {"stripe_code", error.code}});
}

Answer answerWithoutThrowing(Call& call, const std::function<Answer()>& answer)
{
    try {
        return answer();
    } catch (const Refused& refused) {
        return answerTo(call, refused);
    } catch (const stripe::RequestError& error) {
        return answerTo(call, error);
    } catch (const stripe::Cancelled&) {
        if (call.server.isClosing)
            return call.exchange.failure(503, Text::tr("The server is stopping. Try again."));
        call.server.engine.metrics().noteOutcome(Metrics::Source::StripeCalls, true);
        return call.exchange.failure(502, Text::tr("Stripe did not answer in time. Try again later."));
    } catch (const store::StorageError& error) {
        call.exchange.note("cause", error.what());
        return call.exchange.failure(503, Text::tr("The workspace's database is not available. Try again."));
    } catch (const InvalidInput& error) {
        return call.exchange.failure(400, error.message());
    } catch (const std::exception& error) {
        return answerToOwnFault(call, error);
    }
}

Answer runHandler(Call& call, const Route& route)
{
    if (route.lane == Route::Lane::Mirror)
        call.spend(RateLimits::Budget::Reads);
    if (route.lane == Route::Lane::Store || route.lane == Route::Lane::Waiting)
        return route.handle(call);
    Answer answer;
    call.db.read([&] { answer = route.handle(call); });
    return answer;
}

void makeCacheable(Answer& answer, const http::Request& request)
{
    // Weak, and without the time, so that every server gives the same tag for the same offer.
    QJsonObject content = answer.json;
    content.remove(u"updated_at");
    const QByteArray tag = '"' + crypto::sha256(QJsonDocument(content).toJson()).toHex().left(32) + '"';
    answer.headers.emplace_back("ETag", "W/" + tag);
    answer.headers.emplace_back("Cache-Control", "public, max-age=300, stale-while-revalidate=3600");
    if (request.headers.value("if-none-match").contains(tag)) {
        answer.status = 304;
        answer.raw.emplace();
    }
}

/// Until the app is known, as for a token that has expired, any app's page may read why.
bool allowOrigin(Call& call, const QString& appInPath, Answer& answer)
{
    answer.headers.emplace_back("Vary", "Origin");
    const QString origin = originOf(call.request.headers.value("origin"));
    const QString appId = call.app ? call.app->id : appInPath;
    const auto isOwn = [&](const App& app) {
        return (appId.isEmpty() || app.id == appId) && originsOf(app, call.server.origins).contains(origin);
    };
    if (origin.isEmpty() || std::ranges::none_of(currentApps(call.db), isOwn))
        return false;
    answer.headers.emplace_back("Access-Control-Allow-Origin", origin.toLatin1());
    answer.headers.emplace_back("Access-Control-Allow-Credentials", "true");
    answer.headers.emplace_back("Access-Control-Expose-Headers",
                                "ETag, Retry-After, X-API-Version, X-Request-Id");
    return true;
}

} // namespace

http::Response respond(Call& call, const Route& route, const QString& appInPath)
{
    call.mustNotNeedWrites =
        route.lane == Route::Lane::Mirror || route.behavior == Route::Behavior::AnswersASecret;
    Answer answer = answerWithoutThrowing(call, [&] {
        authorize(call, route, appInPath);
        call.params = Params(call.request);
        // Acting for another user is refused before any other fault is.
        if (route.callers == Route::Callers::Users || route.callers == Route::Callers::Browsers)
            call.user();
        return answerOnce(call, route, [&] {
            return answerWithoutThrowing(call, [&] { return runHandler(call, route); });
        });
    });
    if (answer.status == 200 && route.lane == Route::Lane::Public)
        makeCacheable(answer, call.request);
    if (answer.status == 200 && route.behavior == Route::Behavior::RedirectsForms && call.params.isForm()) {
        answer.status = 303;
        answer.headers.emplace_back("Location", QUrl(answer.json.value(u"url").toString()).toEncoded());
    }
    return call.exchange.finish(answerWithoutThrowing(call, [&] {
        allowOrigin(call, appInPath, answer);
        return answer;
    }));
}

http::Response respondToPreflight(Call& call, const QString& appInPath)
{
    return call.exchange.finish(answerWithoutThrowing(call, [&] {
        Answer answer({}, 204);
        answer.raw.emplace();
        if (!allowOrigin(call, appInPath, answer))
            throw Refused(Refused::Because::Forbidden, Text::tr("That is not one of the app's origins."));
        answer.headers.emplace_back("Access-Control-Allow-Methods", "GET, POST");
        answer.headers.emplace_back(
            "Access-Control-Allow-Headers",
            "Authorization, Content-Type, Idempotency-Key, If-None-Match, X-API-Version");
        answer.headers.emplace_back("Access-Control-Max-Age", "600");
        return answer;
    }));
}

} // namespace billhook::api
