#include "api/listener.h"
#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "app/cli/serving.h"
#include "demo/demo.h"
#include "fixes/maintenance_worker.h"
#include "runtime/log_output.h"
#include "runtime/threads/when_done.h"
#include "sync/syncer.h"
#include "workbench/endpoints.h"
#include "workspace/secrets.h"

namespace billhook::cli {
namespace {

api::Address addressOf(const Invocation& call)
{
    const QHostAddress host = hostOf(call);
    if (call.has("--tls-cert") != call.has("--tls-key"))
        throw UsageError(Text::tr("--tls-cert and --tls-key go together."));
    api::Address address{.host = host, .isBehindProxy = call.has("--behind-proxy")};
    if (call.has("--tls-cert"))
        address.tls = http::tlsFrom(call.text("--tls-cert"), call.text("--tls-key"));
    if (!host.isLoopback() && !address.tls && !address.isBehindProxy)
        throw UsageError(
            Text::tr("Off loopback, TLS is required. Give --tls-cert and --tls-key, or put a proxy that "
                     "ends TLS in front and add --behind-proxy."));
    address.port = portOf(call, defaultPort);
    return address;
}

void warnOfNoSecret(const Secret& secret)
{
    printNotice(Text::tr("No signing secret is set, so every delivery will be refused."));
    printNotice(secret.problem.isEmpty()
                    ? Text::tr("Set the variable %1, or store it in the console's Settings.")
                          .arg(webhookSecret.variable)
                    : secret.problem);
}

QUrl urlOf(const api::Address& address, quint16 port)
{
    QUrl url(address.tls ? "https://localhost" : "http://localhost");
    url.setHost(address.host.toString());
    url.setPort(port);
    return url;
}

/// Logs, once, what a sync had to leave out. The JobMonitor logs a sync that failed.
void logSyncProblems(const Syncer& syncer)
{
    QObject::connect(&syncer, &Syncer::changed, [&syncer, logged = QStringList()]() mutable {
        const Syncer::Status& status = syncer.status();
        if (std::exchange(logged, status.problems) == status.problems
            || status.state == Syncer::State::Failed)
            return;
        for (const QString& problem : status.problems)
            logFailure(jobsLog(), "A part of the sync", problem);
    });
}

workbench::TemporaryEndpoints temporaryEndpointsOf(Invocation& call)
{
    if (!call.has("--forward-to") && (call.has("--events") || call.has("--live")))
        throw UsageError(Text::tr("--events and --live go with --forward-to."));
    CommandContext command(call, CommandContext::Stripe::Never, {});
    workbench::TemporaryEndpoints temporary;
    for (const QString& address : call.texts("--forward-to"))
        temporary.add(command.context(), {address, call.text("--events"), call.has("--live")});
    return temporary;
}

Exit runServe(Invocation& call)
{
    const api::Address address = addressOf(call);
    // A database that cannot be opened or written should stop the start, and not each delivery.
    if (call.database().isReadOnly())
        throw Error(Text::tr("A viewer cannot serve. Connect as a user with the support or admin role."));
    const workbench::TemporaryEndpoints temporary = temporaryEndpointsOf(call);

    const Secret key = call.secret(stripeKey);
    logAsJson(systemTime);
    UntilStopped serving;
    Engine engine(call.workspace(), demoAccountOf(call.workspace()), systemTime);
    engine.link().setKey(key); // before the first request can need it
    api::Listener listener(engine, api::logToStandardError, temporary.ids());
    Syncer syncer(engine, SyncScope::Gaps);
    logSyncProblems(syncer);
    const MaintenanceWorker maintenance(engine);

    const auto fail = [&](const QString& message) {
        printNotice(message);
        serving.exit(1);
    };
    QObject::connect(&engine, &Engine::outdated, &serving, [&](const QString& message) {
        // Until then it answers 503, so that a load balancer can turn to the newer servers.
        QTimer::singleShot(std::chrono::seconds(3), &serving, [fail, message] { fail(message); });
    });
    const auto start = [&](const Secret& secret) {
        if (secret.value.isEmpty())
            warnOfNoSecret(secret);
        listener.setSigningSecrets(secret.value);
        const auto listening = [&](quint16 bound) {
            syncer.sendLocalWebhooksTo(bound);
            announce(call, urlOf(address, bound));
        };
        whenDone(listener.listen(address), &serving, listening, fail);
    };
    whenDone(readSecret(call.workspace(), webhookSecret), &serving, start, fail);
    return serving.exec() == 0 ? Exit::Done : Exit::Failed;
}

} // namespace

Command serveCommand()
{
    return {"serve",
            Text::tr("Serve webhooks and the billing API, until SIGTERM or Ctrl+C"),
            {{"--host ADDRESS", Text::tr("Default 127.0.0.1")},
             {"--port N", Text::tr("Default 4242; 0 picks a free one")},
             {"--forward-to URL", Text::tr("Pass webhooks on to this handler, freshly signed"),
              Option::Repeatable},
             eventsOption(),
             liveOption(),
             {"--tls-cert FILE", Text::tr("A certificate with its chain, as PEM")},
             {"--tls-key FILE", Text::tr("Its private key, as PEM")},
             {"--behind-proxy", Text::tr("A proxy ends TLS, so plain HTTP is allowed off loopback")}},
            runServe};
}

} // namespace billhook::cli
