#pragma once

#include "api/routes.h"

namespace billhook::api {

/// Returns the stored answer for the request's Idempotency-Key, and runs `answer` only if there is none.
/// Throws Refused if the key is in use, or was used for another request.
Answer answerOnce(Call& call, const Route& route, const std::function<Answer()>& answer);

} // namespace billhook::api
