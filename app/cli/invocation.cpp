#include "app/cli/invocation.h"

#include "app/cli/terminal.h"
#include "mirror/customer_summaries.h"
#include "mirror/new_kinds.h"
#include "runtime/opening.h"
#include "runtime/threads/when_done.h"
#include "sync/engine.h"

namespace billhook::cli {

Invocation::Invocation(QString command, Arguments arguments)
    : m_command(std::move(command)), m_arguments(std::move(arguments))
{
    // These commands exist to write.
    if (has("--read-only")
        && QStringList{"init", "serve", "sync", "import", "restore", "move"}.contains(m_command))
        throw UsageError(Text::tr("%1 cannot be read-only.").arg(m_command));
    // An unset shell variable must not send a script to the default workspace.
    if (has("--workspace") && text("--workspace").isEmpty())
        throw UsageError(Text::tr("--workspace is empty."));
}

qint64 Invocation::number(const QString& name, qint64 fallback, qint64 most) const
{
    bool isNumber = true;
    const qint64 value = has(name) ? text(name).toLongLong(&isNumber) : fallback;
    if (!isNumber || value < 0 || value > most)
        throw UsageError(
            Text::tr("%1 must be a whole number from 0 to %2.").arg(name, QString::number(most)));
    return value;
}

Instant Invocation::now()
{
    return billingTime(database(), systemTime());
}

MaybeInstant Invocation::time(const QString& name) const
{
    const MaybeInstant given = fromIso(text(name));
    if (has(name) && !given)
        throw UsageError(Text::tr("%1 must be an ISO 8601 time, such as 2026-03-01T00:00:00Z.").arg(name));
    return given;
}

Instant Invocation::at()
{
    return has("--at") ? *time("--at") : now();
}

QString Invocation::folder() const
{
    return Workspace::folderFor(text("--workspace"));
}

const Workspace& Invocation::workspace()
{
    if (!m_workspace) {
        const Workspace open = awaited(unlocked(Workspace::open(folder())));
        m_workspace = has("--read-only") ? open.readOnly() : open;
    }
    return *m_workspace;
}

store::Database& Invocation::database()
{
    if (!m_database) {
        m_database = workspace().connect();
        // A server does this in the background, so that webhooks need not wait for it.
        if (m_command != u"serve")
            readIgnoredEvents(*m_database, progressBar(Text::tr("Reading events that were ignored")));
    }
    return *m_database;
}

Secret Invocation::secret(const SecretName& name)
{
    return awaited(readSecret(workspace(), name));
}

void Invocation::refreshSummaries()
{
    billhook::refreshSummaries(database(), now(), progressBar(Text::tr("Working out access")));
}

} // namespace billhook::cli
