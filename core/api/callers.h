#pragma once

#include "api/routes.h"

namespace billhook::api {

/// Sets the call's caller and app, or throws Refused. `appInPath` is empty for a route without one.
void authorize(Call& call, const Route& route, const QString& appInPath);

} // namespace billhook::api
