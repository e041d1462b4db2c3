#pragma once

#include "sandbox/sandbox.h"

#include <list>

namespace billhook::sandbox {

/// Short-lived accounts beside a sandbox's own, each with its own clock and no webhooks. A request that
/// names one in `sandbox[guest]` goes there, and so does one about an object that only a guest has: a
/// handler under test can look up what it is told of, without knowing about guests.
class Guests {
public:
    Guests(Sandbox& host, Clock realTime) : m_host(host), m_realTime(std::move(realTime)) {}

    http::Response handle(const http::Request& request);

private:
    Sandbox& accountFor(const http::Request& request);
    Sandbox& guestNamed(const QString& name);

    Sandbox& m_host;
    Clock m_realTime;
    std::list<std::pair<QString, Sandbox>> m_guests; ///< The last that was named comes first.
};

} // namespace billhook::sandbox
