#pragma once

#include "app/cli/invocation.h"
#include "runtime/keyring.h"
#include "sync/job_context.h"
#include "sync/stripe_link.h"

namespace billhook::cli {

/// A command's JobContext, with the objects that it depends on.
class CommandContext {
public:
    enum class Stripe { IfThereIsAKey, Never };

    /// `label` is the progress bar's text. It is empty for a command that draws a bar of its own.
    CommandContext(Invocation& call, Stripe stripe, const QString& label);

    JobContext& context() { return m_context; }
    std::shared_ptr<Connection> connection() { return m_link.connection(); }
    /// Does what a server would do in the background after a change, and prints what goes wrong.
    void tidyUp();

private:
    Metrics m_metrics;
    StripeLink m_link;
    Keyring m_keyring;
    JobContext m_context;
};

} // namespace billhook::cli
