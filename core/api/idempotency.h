#pragma once

#include "api/routes.h"

namespace billhook::api {

/// Gives the first answer to the request's Idempotency-Key, and only runs `answer` if there is none.
/// Throws Refused if the key is in use, or was used for another request.
Answer answerOnce(Call& call, const Route& route, const std::function<Answer()>& answer);

} // namespace billhook::api
