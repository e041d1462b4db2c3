#include "api/listener.h"
#include "app/cli/commands/commands.h"
#include "services/when_done.h"
#include "workspace/secrets.h"

#include <QEventLoop>
#include <QSocketNotifier>

#include <csignal>
#include <sys/signalfd.h>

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

/// Must come before any thread starts, so that all of them leave these signals to the descriptor.
int catchStopSignals()
{
    sigset_t stop;
    sigemptyset(&stop);
    sigaddset(&stop, SIGTERM);
    sigaddset(&stop, SIGINT);
    pthread_sigmask(SIG_BLOCK, &stop, nullptr);
    return signalfd(-1, &stop, SFD_CLOEXEC);
}

void warnOfNoSecret(const Secret& secret)
{
    printNotice(Text::tr("No signing secret is set, so every delivery will be refused."));
    printNotice(secret.problem.isEmpty()
                    ? Text::tr("Set the variable %1, or store it in the console's Settings.")
                          .arg(webhookSecret.variable)
                    : secret.problem);
}

void announce(const Invocation& call, const QHostAddress& host, quint16 port)
{
    QUrl url("http://localhost");
    url.setHost(host.toString());
    url.setPort(port);
    // Scripts wait for this line, so it is never translated.
    if (call.wantsJson())
        printJson(QJsonObject{{"listening", url.toString()}});
    else
        printLine("listening on " + url.toString());
    std::fflush(stdout);
}

Exit runServe(Invocation& call)
{
    const QHostAddress host = hostOf(call);
    const auto port =
        static_cast<quint16>(call.number("--port", defaultPort, std::numeric_limits<quint16>::max()));
    call.database(); // a workspace that cannot be opened should stop the start, not each delivery

    QEventLoop serving;
    const QSocketNotifier stop(catchStopSignals(), QSocketNotifier::Read);
    QObject::connect(&stop, &QSocketNotifier::activated, &serving, &QEventLoop::quit);
    Engine engine(call.workspace(), systemTime);
    api::Listener listener(engine, api::logToStandardError);

    const auto fail = [&](const QString& message) {
        printNotice(message);
        serving.exit(1);
    };
    const auto start = [&](const Secret& secret) {
        if (secret.value.isEmpty())
            warnOfNoSecret(secret);
        listener.setSigningSecrets(secret.value);
        whenDone(
            listener.listen(host, port), &serving, [&](quint16 bound) { announce(call, host, bound); }, fail);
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
