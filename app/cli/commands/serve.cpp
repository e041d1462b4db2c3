#include "api/listener.h"
#include "app/cli/commands/commands.h"
#include "app/cli/serving.h"
#include "services/syncer.h"
#include "services/when_done.h"
#include "workspace/secrets.h"

namespace billhook::cli {
namespace {

QHostAddress hostOf(const Invocation& call)
{
    const QString name = call.has("--host") ? call.text("--host") : "localhost";
    QHostAddress host = name == u"localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(name);
    if (host.isNull())
        throw UsageError(Text::tr("--host must be an IP address of this computer."));
    if (!host.isLoopback() && !call.has("--behind-proxy"))
        throw UsageError(Text::tr("Billhook speaks plain HTTP. To listen off loopback, put a proxy that ends "
                                  "TLS in front, and add --behind-proxy."));
    return host;
}

void warnOfNoSecret(const Secret& secret)
{
    printNotice(Text::tr("No signing secret is set, so every delivery will be refused."));
    printNotice(secret.problem.isEmpty()
                    ? Text::tr("Set the variable %1, or store it in the console's Settings.")
                          .arg(webhookSecret.variable)
                    : secret.problem);
}

QUrl addressOf(const QHostAddress& host, quint16 port)
{
    QUrl url("http://localhost");
    url.setHost(host.toString());
    url.setPort(port);
    return url;
}

/// Webhooks need no key, so trouble with it is told once and stops nothing.
void tellOfTrouble(const Syncer& syncer)
{
    QObject::connect(&syncer, &Syncer::changed, [&syncer, told = QStringList()]() mutable {
        if (const QStringList& problems = syncer.status().problems; std::exchange(told, problems) != problems)
            std::ranges::for_each(problems, printNotice);
    });
}

Exit runServe(Invocation& call)
{
    const QHostAddress host = hostOf(call);
    const quint16 port = portOf(call, defaultPort);
    call.database(); // a workspace that cannot be opened should stop the start, not each delivery

    UntilStopped serving;
    Engine engine(call.workspace(), systemTime);
    api::Listener listener(engine, api::logToStandardError);
    Syncer syncer(engine, SyncScope::Gaps);
    tellOfTrouble(syncer);

    const auto fail = [&](const QString& message) {
        printNotice(message);
        serving.exit(1);
    };
    const auto start = [&](const Secret& secret) {
        if (secret.value.isEmpty())
            warnOfNoSecret(secret);
        listener.setSigningSecrets(secret.value);
        const auto listening = [&](quint16 bound) {
            syncer.sendDemoWebhooksTo(bound);
            announce(call, addressOf(host, bound));
        };
        whenDone(listener.listen(host, port), &serving, listening, fail);
    };
    whenDone(readSecret(call.workspace(), webhookSecret), &serving, start, fail);
    return serving.exec() == 0 ? Exit::Done : Exit::Failed;
}

} // namespace

Command serveCommand()
{
    return {"serve",
            Text::tr("Receive webhooks, until SIGTERM or Ctrl+C"),
            {{"--host ADDRESS", Text::tr("Default 127.0.0.1")},
             {"--port N", Text::tr("Default 4242; 0 picks a free one")},
             {"--behind-proxy", Text::tr("A proxy ends TLS, so plain HTTP is allowed off loopback")}},
            runServe};
}

} // namespace billhook::cli
