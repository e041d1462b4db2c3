#pragma once

#include "base/error.h"

#include <QJsonObject>

namespace billhook {

/// A broken rule that callers must be able to tell from bad input, which is InvalidInput.
class Refused : public Error {
public:
    /// The caller can fix NotReady. Only whoever runs the server can fix NotSetUp.
    enum class Because { NotReady, NotSetUp, Unproven, Forbidden, Unknown, Conflict, TooOften };

    Refused(Because because, const QString& message, QJsonObject extras = {})
        : Error(message), because(because), extras(std::move(extras))
    {
    }

    Because because;
    QJsonObject extras; ///< What the caller can do instead.
};

} // namespace billhook
