#include "app/cli/serving.h"

#include "app/cli/terminal.h"

#include <QSocketNotifier>

#include <csignal>
#include <sys/eventfd.h>

namespace billhook::cli {

UntilStopped::UntilStopped()
{
    // A handler may run on any thread, and may do little more than write.
    static const int bell = eventfd(0, EFD_CLOEXEC);
    for (const int stop : {SIGTERM, SIGINT})
        std::signal(stop, [](int) { eventfd_write(bell, 1); });
    auto* notifier = new QSocketNotifier(bell, QSocketNotifier::Read, this);
    connect(notifier, &QSocketNotifier::activated, this, &QEventLoop::quit);
}

quint16 portOf(const Invocation& call, quint16 fallback)
{
    return static_cast<quint16>(call.number("--port", fallback, std::numeric_limits<quint16>::max()));
}

QHostAddress hostOf(const Invocation& call)
{
    const QString name = call.has("--host") ? call.text("--host") : "localhost";
    QHostAddress host = name == u"localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(name);
    if (host.isNull())
        throw UsageError(Text::tr("--host must be an IP address of this computer."));
    return host;
}

void announce(const Invocation& call, const QUrl& address)
{
    // Scripts wait for this line, so it is never translated.
    if (call.wantsJson())
        printJson(QJsonObject{{"listening", address.toString()}});
    else
        printLine("listening on " + address.toString());
    std::fflush(stdout);
}

} // namespace billhook::cli
