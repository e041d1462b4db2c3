#pragma once

#include "api/routes.h"

namespace billhook::api {

/// Handles one request on its worker, from authentication to the log line. Does not throw.
http::Response respond(Call& call, const Route& route, const QString& appInPath);
/// Answers a browser's CORS preflight (OPTIONS) request.
http::Response respondToPreflight(Call& call, const QString& appInPath);

} // namespace billhook::api
