#include "workbench/sandbox_host.h"

#include "sandbox/serving/server.h"
#include "store/sync_state.h"
#include "stripe/reads.h"

namespace billhook::workbench {
namespace {

QUrl sandboxAddress(JobContext& context, std::optional<quint16> port)
{
    requireTestMode(context);
    if (!port && context.workspace().isDemo())
        return context.stripeAddress();
    if (!port && stripe::isLoopback(stripe::apiBase()))
        return stripe::apiBase();
    return {"http://127.0.0.1:" + QString::number(port.value_or(usualSandboxPort))};
}

} // namespace

SandboxHost::SandboxHost(JobContext& context, std::optional<quint16> port)
    : m_address(sandboxAddress(context, port)),
      m_client({m_address, "sk_test_scenario"}, context.realClock(), {.tries = 1, .spacing = {}})
{
    if (!answers([&] { return context.proceeds(); })) {
        const Clock& clock = context.realClock();
        m_served.emplace(
            std::make_unique<sandbox::Server>(QRandomGenerator::global()->generate(), toUnix(clock()), clock),
            QList{static_cast<quint16>(m_address.port(80))});
        return;
    }
    const bool isAnotherAccount =
        !store::pinnedAccount(context.db()).value_or(Account{.isSandbox = true}).isSandbox;
    m_isMirrored = context.hasKey() && !isAnotherAccount && context.stripeAddress() == m_address;
}

bool SandboxHost::answers(const Proceed& proceed)
{
    try {
        if (m_client.call(stripe::accountRequest(), proceed).isFromSandbox)
            return true;
    } catch (const stripe::RequestError& error) {
        if (error.status == 0)
            return false;
    }
    throw Error(Text::tr("What answers at %1 is not Billhook's sandbox. Choose another port with "
                         "--sandbox-port.")
                    .arg(m_address.toString()));
}

stripe::Reply SandboxHost::call(const stripe::Request& request, const Proceed& proceed)
{
    return m_client.call(request, proceed);
}

void requireTestMode(JobContext& context)
{
    if (context.db().mode() == Mode::Live)
        throw Error(Text::tr("Scenarios make up events, so they are not played from a live workspace. Use "
                             "the demo, or a workspace in test mode."));
}

} // namespace billhook::workbench
