#pragma once

#include "api/readiness_route.h"
#include "api/routes.h"
#include "api/webhook_route.h"

namespace billhook::api {

/// Every route that is served, as `GET /apps/{app}/subscription`. Tests check the OpenAPI file against it.
QStringList routeList();

/// Hands each request to its route's threads. The router lives on the listener's thread.
class Router : public QObject {
public:
    Router(ServerContext& server, WebhookRoute& webhooks);

    void take(const http::Request& request, const http::Reply& reply);
    /// Waits for the accepted requests. Call it from another thread, once ServerContext::isClosing is set.
    void drain() { m_lanes.clear(); }

private:
    void dispatch(Route::Lane lane, const http::Request& request, const http::Reply& reply,
                  const std::function<http::Response(Call&)>& respond);

    ServerContext& m_context;
    WebhookRoute& m_webhooks;
    ReadinessRoute* m_readiness;
    RateLimits m_limits;
    std::map<Route::Lane, Worker> m_lanes;
};

} // namespace billhook::api
