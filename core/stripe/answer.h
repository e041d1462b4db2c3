#pragma once

#include "stripe/credentials.h"
#include "stripe/request.h"

namespace billhook::stripe {

/// The result of one attempt at a request.
struct Answer {
    int status = 0;                    ///< The HTTP status. 0 if no complete response came.
    QString networkProblem{};          ///< Why no response came.
    std::optional<QJsonObject> json{}; ///< Empty if the body was not a JSON object.
    QByteArray shouldRetry{};          ///< The `Stripe-Should-Retry` header.
    QString requestId{};
    bool neverConnected = false;

    /// Whether the body is one of Stripe's objects or errors. A proxy can answer with any status.
    bool isStripes() const;
    bool succeeded() const { return status / 100 == 2 && isStripes(); }
    bool isWorthRetrying() const;
};

constexpr auto accountRefusedKey = "billhook_refused";

/// A restricted key may lack the permission to read its own account, but Stripe's refusal names that account.
/// Returns the answer as if the account had been sent with only its id and `accountRefusedKey`. Any other
/// answer stays as it is.
Answer withAccountFromRefusal(Answer answer, const Request& request);

/// The error for a failed answer, with advice on what to do. It never contains an API key.
RequestError errorFor(const Answer& answer, const Request& request, const Credentials& credentials);

} // namespace billhook::stripe
