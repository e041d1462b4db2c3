#pragma once

#include "base/error.h"

namespace billhook::sandbox {

/// An error as Stripe's API gives it. Like Stripe's, its message is always English.
class ApiError : public Error {
public:
    explicit ApiError(const QString& message, QString param = {}, QString code = {}, int status = 400)
        : Error(message), param(std::move(param)), code(std::move(code)), status(status)
    {
    }

    static ApiError declined(bool keepsChanges)
    {
        ApiError error("Your card was declined.", {}, "card_declined", 402);
        error.type = "card_error";
        error.keepsChanges = keepsChanges;
        return error;
    }

    QString param;
    QString code;
    int status;
    QString type = "invalid_request_error";
    bool keepsChanges = false; ///< The request is not rolled back, so the failed attempt stays on record.
};

} // namespace billhook::sandbox
