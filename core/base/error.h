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

} // namespace billhook
