#include "app/cli/command_desk.h"

#include "app/cli/terminal.h"
#include "demo/demo.h"
#include "fixes/actions/rows.h"
#include "fixes/settle.h"
#include "mirror/standings.h"
#include "sync/engine.h"

namespace billhook::cli {

CommandDesk::CommandDesk(Invocation& call, Stripe stripe, const QString& label)
    : m_metrics(systemTime),
      m_link(call.workspace(), demoAccountOf(call.workspace()), systemTime, m_metrics),
      m_keyring(call.workspace()),
      m_desk(call.database(), m_link, m_keyring, systemTime, progressBar(label))
{
    if (stripe != Stripe::Never)
        m_link.setKey(call.secret(stripeKey));
}

void CommandDesk::tidyUp()
{
    settleActions(m_desk);
    refreshStandings(m_desk.db(), m_desk.now());
    std::ranges::for_each(keepRowsCurrent(m_desk), printNotice);
}

} // namespace billhook::cli
