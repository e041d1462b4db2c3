#pragma once

#include "base/error.h"
#include "sandbox/resource.h"

namespace billhook::sandbox {

/// An error as Stripe's API gives it. Like Stripe's, its message is always English.
class ApiError : public Error {
public:
    explicit ApiError(const QString& message, QString param = {}, QString code = {}, int status = 400)
        : Error(message), param(std::move(param)), code(std::move(code)), status(status)
    {
    }

    /// For what Stripe has and the sandbox does not model. `subject` begins the sentence.
    static ApiError unsupported(const QString& subject, const QString& param = {}, int status = 400)
    {
        return ApiError(subject + " is not supported by the sandbox.", param, "sandbox_unsupported", status);
    }

    /// `failure` has the fields of an intent's `last_payment_error`.
    static ApiError declined(const Resource& failure, const Resource& intent, bool keepsChanges)
    {
        ApiError error(failure.text("message"), {}, failure.text("code"), 402);
        error.type = "card_error";
        error.failure = failure;
        error.intent = intent;
        error.keepsChanges = keepsChanges;
        return error;
    }

    QString param;
    QString code;
    int status;
    QString type = "invalid_request_error";
    Resource failure;
    Resource intent;           ///< The PaymentIntent or SetupIntent that failed, if there is one.
    bool keepsChanges = false; ///< The request is not rolled back, so the failed attempt stays on record.
};

} // namespace billhook::sandbox
