#pragma once

#include "http/message.h"
#include "sandbox/object_store.h"

namespace billhook::sandbox {

/// A bad day on request. Its `kind` is `slow`, `429`, `500` or `unanswered`.
constexpr auto faultKind = "sandbox.fault";

/// The oldest fault that matches the request, which then has one time less. Empty if none does.
Resource takeFault(ObjectStore& store, const http::Request& request);

} // namespace billhook::sandbox
