#pragma once

#include "api/routes.h"

namespace billhook::api {

/// All that happens to one request on its worker, from its proof to its log line. It does not throw.
http::Response respond(Call& call, const Route& route, const QString& appInPath);
/// To the OPTIONS request that a browser sends first.
http::Response respondToPreflight(Call& call, const QString& appInPath);

} // namespace billhook::api
