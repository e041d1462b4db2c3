#pragma once

#include "sandbox/sandbox.h"

#include <list>

namespace billhook::sandbox {

/// Short-lived accounts beside a sandbox's own, each with its own clock and no webhooks. A request goes to a
/// guest if it names one in `sandbox[guest]`, or is about an object that only a guest has. So a handler under
/// test can look up the objects in its events without knowing about guests.
class Guests {
public:
    Guests(Sandbox& host, Clock realTime) : m_host(host), m_realTime(std::move(realTime)) {}

    http::Response handle(const http::Request& request);

private:
    Sandbox& accountFor(const http::Request& request);
    Sandbox& guestNamed(const QString& name);

    Sandbox& m_host;
    Clock m_realTime;
    std::list<std::pair<QString, Sandbox>> m_guests; ///< Most recently named first.
};

} // namespace billhook::sandbox
