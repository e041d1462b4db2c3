#pragma once

#include "app/cli/invocation.h"

#include <QEventLoop>
#include <QHostAddress>
#include <QUrl>

namespace billhook::cli {

/// An event loop that ends at SIGTERM or Ctrl+C.
class UntilStopped : public QEventLoop {
public:
    UntilStopped();
};

quint16 portOf(const Invocation& call, quint16 fallback);
/// From `--host`. Loopback by default.
QHostAddress hostOf(const Invocation& call);
/// Tells scripts that requests are now answered.
void announce(const Invocation& call, const QUrl& address);

} // namespace billhook::cli
