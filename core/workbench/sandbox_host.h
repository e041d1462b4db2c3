#pragma once

#include "demo/sandbox_thread.h"
#include "stripe/client.h"
#include "sync/job_context.h"

namespace billhook::workbench {

/// The sandbox that scenarios are played on, which is where a handler's own Stripe client must point: the
/// demo's, else the one at `port`, at STRIPE_API_BASE or at the usual port. If none is running there, one
/// is served for as long as this exists. Never Stripe itself.
class SandboxHost {
public:
    SandboxHost(JobContext& context, std::optional<quint16> port);

    const QUrl& address() const { return m_address; }
    /// Whether the workspace mirrors this sandbox's account.
    bool isMirrored() const { return m_isMirrored; }

    stripe::Reply call(const stripe::Request& request, const Proceed& proceed);

private:
    bool answers(const Proceed& proceed);

    QUrl m_address;
    std::optional<SandboxThread> m_served;
    stripe::Client m_client;
    bool m_isMirrored = false;
};

/// Throws an Error in a live workspace, whose endpoints could take made-up events for real ones.
void requireTestMode(JobContext& context);

} // namespace billhook::workbench
