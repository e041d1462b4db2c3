#pragma once

#include "sandbox/api/params.h"

namespace billhook::sandbox {

/// Reads Stripe's search language, such as `email:"a@b.c" AND -metadata["plan"]:"free"`, for one kind of
/// object. Throws an ApiError that says what it cannot read.
std::function<bool(const Resource&)> readSearchQuery(const QString& kind, const Params& query);

} // namespace billhook::sandbox
