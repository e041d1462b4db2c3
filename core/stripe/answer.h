#pragma once

#include "stripe/credentials.h"
#include "stripe/request.h"

namespace billhook::stripe {

/// What came of one try at a request.
struct Answer {
    int status = 0;                    ///< 0 if none came, or only a part of one.
    QString networkProblem{};          ///< Why not.
    std::optional<QJsonObject> json{}; ///< Empty if the body was something else.
    QByteArray shouldRetry{};          ///< Stripe's own advice.
    QString requestId{};
    bool neverConnected = false;

    bool succeeded() const { return status / 100 == 2 && json; }
    bool isWorthRetrying() const;
};

/// Says what to do about an answer that failed. No key is ever in it.
RequestError errorFor(const Answer& answer, const Request& request, const Credentials& credentials);

} // namespace billhook::stripe
