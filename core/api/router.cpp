#include "api/router.h"

#include "api/pipeline.h"
#include "runtime/files/text_file.h"
#include "runtime/threads/when_done.h"

namespace billhook::api {
namespace {

/// The others are where the usual hand-made handlers live, so that an endpoint can move here as it is.
const QStringList webhookPaths{"/stripe/webhook", "/api/stripe/webhook", "/api/webhooks/stripe",
                               "/api/v1/webhooks/stripe"};

const QString readinessPath = "/readyz";

/// These need neither a caller nor the database.
const QHash<QString, QByteArray>& fixedPages()
{
    static const QHash<QString, QByteArray> pages{
        {"/healthz", R"({"ok":true,"status":"ok"})"},
        {"/openapi.json", TextFile(":/openapi.json").readAll(1 << 20)}};
    return pages;
}

const QList<Route>& allRoutes()
{
    static const QList<Route> routes =
        publicRoutes() + platformRoutes() + buyerRoutes() + compatibilityRoutes() + adminRoutes();
    return routes;
}

/// Returns the text that matches `{app}`, which is empty if the pattern has none.
std::optional<QString> matchPath(const QString& pattern, const QString& path)
{
    const qsizetype at = pattern.indexOf(u"{app}");
    const QString appId = at < 0 ? QString() : path.mid(at).section('/', 0, 0);
    const bool fits =
        at < 0 ? pattern == path : !appId.isEmpty() && QString(pattern).replace(at, 5, appId) == path;
    return fits ? std::optional(appId) : std::nullopt;
}

} // namespace

QStringList routeList()
{
    QStringList list;
    for (const QString& path : webhookPaths)
        list << "POST " + path;
    for (const QString& path : fixedPages().keys() << readinessPath)
        list << "GET " + path;
    for (const Route& route : allRoutes())
        list << route.method + ' ' + route.path;
    return list;
}

Router::Router(ServerContext& server, WebhookRoute& webhooks)
    : m_context(server), m_webhooks(webhooks), m_readiness(new ReadinessRoute(server, this))
{
    // Threads start as they are needed. Those that wait do little else, so there may be many.
    // But each has a connection, and a team's server has only so many to give.
    const int mostWaiting = server.engine.workspace().isTeam() ? 32 : 128;
    for (const auto& [lane, threads] :
         {std::pair(Route::Lane::Public, 1), std::pair(Route::Lane::Mirror, 4),
          std::pair(Route::Lane::Store, 4), std::pair(Route::Lane::Waiting, mostWaiting)})
        m_lanes.try_emplace(lane, server.engine.workspace(), Worker::Role::LongJobs, threads);
}

void Router::take(const http::Request& request, const http::Reply& reply)
{
    const auto refuse = [&](int status, const QString& message) {
        Exchange exchange(m_context, request);
        reply(exchange.finish(exchange.failure(status, message)));
    };
    const QByteArray method = request.method == "HEAD" ? "GET" : request.method;
    if (m_context.isClosing)
        return refuse(503, Text::tr("The server is stopping. Try again."));
    if (const QString problem = versionProblem(request); !problem.isEmpty())
        return refuse(400, problem);
    if (method == "POST" && webhookPaths.contains(request.path))
        return m_webhooks.receive(request, reply);
    if (method == "GET" && request.path == readinessPath)
        return m_readiness->answer(request, reply);
    if (method == "GET" && fixedPages().contains(request.path)) {
        Answer page;
        page.raw = fixedPages()[request.path];
        return reply(Exchange(m_context, request).finish(page));
    }

    for (const Route& route : allRoutes()) {
        const std::optional<QString> appId = matchPath(route.path, request.path);
        if (appId && method == route.method)
            return dispatch(route.lane, request, reply,
                            [&route, appId](Call& call) { return respond(call, route, *appId); });
        if (appId && method == "OPTIONS")
            return dispatch(Route::Lane::Mirror, request, reply,
                            [appId](Call& call) { return respondToPreflight(call, *appId); });
    }
    refuse(404, Text::tr("No route has this method and path."));
}

void Router::dispatch(Route::Lane lane, const http::Request& request, const http::Reply& reply,
                      const std::function<http::Response(Call&)>& respond)
{
    const auto work = [this, request, respond](store::Database& db) {
        Call call(m_context, m_limits, db, request);
        return respond(call);
    };
    whenDone(m_lanes.at(lane).run(work), this, reply, [this, request, reply](const QString& cause) {
        Exchange exchange(m_context, request);
        exchange.note("cause", cause);
        reply(exchange.finish(exchange.failure(503, Text::tr("The workspace's database cannot be opened."))));
    });
}

} // namespace billhook::api
