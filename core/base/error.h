#pragma once

#include "base/text.h"

#include <stdexcept>

namespace billhook {

/// A failure whose message is fit to show: it names the cause, and holds no secret.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

/// The mistake of whoever asked: a value that is missing, malformed or not allowed. The API answers 400 to
/// this alone, so never throw it for what is stored or what Stripe sent.
class InvalidInput : public Error {
public:
    using Error::Error;
};

} // namespace billhook
