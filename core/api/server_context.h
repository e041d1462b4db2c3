#pragma once

#include "api/optional_write.h"
#include "sync/engine.h"

namespace billhook::api {

/// Takes one line of JSON, on any thread.
using Log = std::function<void(const QByteArray& line)>;

void logToStandardError(const QByteArray& line);

/// What all of a listener's requests share, on whichever thread they run.
struct ServerContext {
    Engine& engine;
    const Log log;
    /// The endpoints that this program was started with.
    const QList<qint64> temporaryEndpoints;
    /// The origins that are allowed for every app.
    const QStringList origins = qEnvironmentVariable("APP_ORIGINS").split(',');
    /// Whether callers connect over TLS, either the listener's own or a proxy's.
    std::atomic<bool> isSecure = false;
    std::atomic<bool> isClosing = false;
    /// What a read or a token would note on the side: the user's email, and the idempotency key.
    OptionalWrite sideNotes{"Noting an email or a key beside a read"};
};

} // namespace billhook::api
