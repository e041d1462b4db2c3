#include "app/cli/commands/commands.h"
#include "app/cli/serving.h"
#include "demo/sandbox_catalog.h"
#include "demo/sandbox_thread.h"
#include "runtime/opening.h"
#include "runtime/threads/when_done.h"
#include "sandbox/catalog.h"
#include "sandbox/population/population.h"
#include "sandbox/routes/routes.h"
#include "sandbox/serving/server.h"
#include "store/drivers/file_locks.h"
#include "stripe/signature.h"
#include "sync/engine.h"
#include "workspace/secrets.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace billhook::cli {
namespace {

constexpr qint64 mostCustomers = 100'000;

QUrl webAddressOf(const Invocation& call, const QString& option)
{
    QUrl url(call.text(option), QUrl::StrictMode);
    if (call.has(option) && (url.host().isEmpty() || (url.scheme() != u"http" && url.scheme() != u"https")))
        throw UsageError(Text::tr("%1 must be an address such as http://127.0.0.1:4242.").arg(option));
    return url;
}

sandbox::Endpoint endpointOf(const Invocation& call)
{
    const QUrl url = webAddressOf(call, "--webhook-url");
    if (url.isEmpty())
        return {};
    const QByteArrayList secrets =
        stripe::splitSecrets(qEnvironmentVariable(qPrintable(webhookSecret.variable)));
    if (secrets.isEmpty())
        throw Error(Text::tr("Set the variable %1 to the secret that webhooks are to be signed with.")
                        .arg(webhookSecret.variable));
    return {url, secrets.first()};
}

QJsonArray catalogOf(const Invocation& call)
{
    if (!call.has("--catalog-from"))
        return sandbox::exampleCatalog();
    if (call.has("--customers"))
        throw UsageError(
            Text::tr("--customers buy from the example catalog, so it cannot go with --catalog-from."));
    const SandboxCatalog catalog =
        catalogForSandbox(*awaited(unlocked(Workspace::open(call.text("--catalog-from")))).connect());
    if (!catalog.leftOut.isEmpty())
        printNotice(Text::tr("Left out, as not mirrored or not priced by the unit: %1.")
                        .arg(catalog.leftOut.join(", ")));
    return catalog.products;
}

sandbox::Versions versionsOf(const Invocation& call)
{
    sandbox::Versions versions;
    try {
        if (call.has("--api-version"))
            versions.events = versions.answers = sandbox::ApiVersion::named(call.text("--api-version"));
    } catch (const sandbox::ApiError&) {
        throw UsageError(Text::tr(
            "--api-version must be a version of Stripe's API from 2020-08-27 on, such as 2025-08-27.basil."));
    }
    if (call.text("--shape") == u"old")
        versions.events = sandbox::ApiVersion::beforeBasil();
    return versions;
}

/// Each is such as `500,path=/v1/customers,times=2`.
void addFaults(const Invocation& call, sandbox::Sandbox& account)
{
    for (const QString& fault : call.texts("--fault")) {
        sandbox::Form form;
        for (const QString& setting : QString("kind=" + fault).split(','))
            form[setting.section('=', 0, 0)] = setting.section('=', 1);
        try {
            account.change(
                [&](sandbox::ObjectStore& store) { callRoute(store, "POST /v1/sandbox/faults", form); });
        } catch (const sandbox::ApiError& error) {
            throw UsageError(Text::tr("--fault %1 is not understood. %2").arg(fault, error.message()));
        }
    }
}

Exit runSandbox(Invocation& call)
{
    const quint16 port = portOf(call, usualSandboxPort);
    const QHostAddress host = hostOf(call);
    const auto customers = static_cast<int>(call.number("--customers", 0, mostCustomers));
    const auto seed = static_cast<quint32>(
        call.number("--seed", QRandomGenerator::global()->generate(), std::numeric_limits<quint32>::max()));
    const sandbox::Endpoint endpoint = endpointOf(call);
    const QJsonArray catalog = catalogOf(call);
    const QString stateFile = call.text("--state");
    const store::LockHandle lock = stateFile.isEmpty() ? nullptr : store::tryToHoldFile(stateFile);
    if (!lock && !stateFile.isEmpty())
        throw Error(Text::tr("Another sandbox is using %1.").arg(stateFile));
    const bool goesOn = QFileInfo(stateFile).size() > 0;

    const qint64 now = toUnix(systemTime());
    const qint64 start = customers > 0 ? now - sandbox::populationDays * sandbox::day : now;
    sandbox::Server server(seed, goesOn ? 0 : start, systemTime, versionsOf(call));
    sandbox::Sandbox& account = server.sandbox();
    account.limitsRate = call.has("--rate-limit");
    account.onRefusal = [](const http::Request& request, const sandbox::ApiError& error) {
        printNotice(refusalText(request, error));
    };
    addFaults(call, account);
    server.webhooks().setEndpoint(endpoint);
    server.setPublicUrl(webAddressOf(call, "--public-url").toString().remove(QRegularExpression("/+$")));
    const QUrl address = server.listen(port, host);
    if (goesOn) {
        server.keepIn(stateFile);
    } else {
        account.change([&](sandbox::ObjectStore& store) { addCatalog(store, catalog); });
        if (customers > 0)
            populate(account, customers, seed, now, progressBar(Text::tr("Making history")));
        if (!stateFile.isEmpty())
            server.beginFile(stateFile);
    }

    UntilStopped serving;
    announce(call, address);
    serving.exec();
    return Exit::Done;
}

} // namespace

Command sandboxCommand()
{
    return {"sandbox",
            Text::tr("Run an offline Stripe, until SIGTERM or Ctrl+C"),
            {{"--port N", Text::tr("Default 12111; 0 picks a free one")},
             {"--host ADDRESS",
              Text::tr("Default 127.0.0.1. Anyone who can reach another address can use the sandbox.")},
             {"--public-url URL",
              Text::tr("The address under which browsers reach its Checkout and portal pages")},
             {"--state FILE", Text::tr("Keep the account in this file, and go on from it if it exists")},
             {"--webhook-url URL", Text::tr("Where to send events, signed with STRIPE_WEBHOOK_SECRET")},
             {"--customers N", Text::tr("Begin with so many customers and 18 months of their history")},
             {"--seed N", Text::tr("The same seed gives the same ids and history")},
             {"--api-version VERSION",
              Text::tr("Of events, and of answers to requests that name none; default the newest")},
             {"--shape SHAPE",
              Text::tr("Of events; old is the API from before 2025-03-31"),
              Option::Optional,
              {"current", "old"}},
             {"--rate-limit", Text::tr("Answer 429 past 25 requests a second, as a test account does")},
             {"--fault FAULT",
              Text::tr("Make the next matching calls slow, 429, 500 or unanswered, as in "
                       "500,path=/v1/customers,times=2"),
              Option::Repeatable},
             {"--catalog-from DIR",
              Text::tr("Sell that workspace's products and prices instead of the examples")}},
            runSandbox};
}

} // namespace billhook::cli
