#include "app/cli/command_context.h"

#include "app/cli/terminal.h"
#include "demo/demo.h"
#include "fixes/actions/rows.h"
#include "fixes/unknown_outcomes.h"
#include "mirror/customer_summaries.h"
#include "sync/engine.h"

namespace billhook::cli {

CommandContext::CommandContext(Invocation& call, Stripe stripe, const QString& label)
    : m_metrics(systemTime),
      m_link(call.workspace(), demoAccountOf(call.workspace()), systemTime, m_metrics),
      m_keyring(call.workspace()),
      m_context(call.database(), m_link, m_keyring, systemTime,
                label.isEmpty() ? Progress(noProgress) : progressBar(label))
{
    if (stripe != Stripe::Never)
        m_link.setKey(call.secret(stripeKey));
}

void CommandContext::tidyUp()
{
    resolveUnknownOutcomes(m_context);
    refreshSummaries(m_context.db(), m_context.now());
    std::ranges::for_each(keepRowsCurrent(m_context), printNotice);
}

} // namespace billhook::cli
