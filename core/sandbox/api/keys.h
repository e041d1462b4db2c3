#pragma once

#include "http/message.h"
#include "sandbox/api/params.h"

namespace billhook::sandbox {

/// It never changes, so that a workspace can connect to a sandbox that was started anew.
constexpr auto accountId = "acct_sandbox";

/// Throws Stripe's error unless the request has a test key.
void requireKey(const http::Request& request);
/// Throws Stripe's error unless the request's key may call the route. Returns the form without what a
/// publishable key sends to prove that it may.
Form authorized(const http::Request& request, const QString& route, Form form);

/// Worked out from the object's id, so that no secret is ever in a state file.
QString clientSecretOf(const QString& id);
QString signingSecretOf(const QString& endpointId);

} // namespace billhook::sandbox
