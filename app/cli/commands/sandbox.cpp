#include "app/cli/commands/commands.h"
#include "app/cli/serving.h"
#include "demo/sandbox_catalog.h"
#include "demo/sandbox_thread.h"
#include "runtime/opening.h"
#include "runtime/threads/when_done.h"
#include "sandbox/catalog.h"
#include "sandbox/population.h"
#include "sandbox/server.h"
#include "stripe/signature.h"
#include "sync/engine.h"
#include "workspace/secrets.h"

namespace billhook::cli {
namespace {

constexpr qint64 mostCustomers = 100'000;

sandbox::Endpoint endpointOf(const Invocation& call)
{
    if (!call.has("--webhook-url"))
        return {};
    const QUrl url(call.text("--webhook-url"), QUrl::StrictMode);
    if (url.host().isEmpty() || (url.scheme() != u"http" && url.scheme() != u"https"))
        throw UsageError(
            Text::tr("--webhook-url must be an address such as http://127.0.0.1:4242/stripe/webhook."));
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

Exit runSandbox(Invocation& call)
{
    const quint16 port = portOf(call, usualSandboxPort);
    const auto customers = static_cast<int>(call.number("--customers", 0, mostCustomers));
    const auto seed = static_cast<quint32>(
        call.number("--seed", QRandomGenerator::global()->generate(), std::numeric_limits<quint32>::max()));
    const sandbox::Endpoint endpoint = endpointOf(call);
    const QJsonArray catalog = catalogOf(call);

    const qint64 now = toUnix(systemTime());
    sandbox::Server server(seed, customers > 0 ? now - sandbox::populationDays * sandbox::day : now,
                           systemTime,
                           call.text("--shape") == u"old" ? sandbox::Shape::Legacy : sandbox::Shape::Current);
    server.sandbox().limitsRate = call.has("--rate-limit");
    server.webhooks().setEndpoint(endpoint);
    const QUrl address = server.listen(port);
    server.sandbox().change([&](sandbox::ObjectStore& store) { addCatalog(store, catalog); });
    if (customers > 0)
        populate(server.sandbox(), customers, seed, now, progressBar(Text::tr("Making history")));

    UntilStopped serving;
    announce(call, address);
    serving.exec();
    return Exit::Done;
}

} // namespace

Command sandboxCommand()
{
    return {"sandbox",
            Text::tr("Run an offline Stripe on 127.0.0.1, until SIGTERM or Ctrl+C"),
            {{"--port N", Text::tr("Default 12111; 0 picks a free one")},
             {"--webhook-url URL", Text::tr("Where to send events, signed with STRIPE_WEBHOOK_SECRET")},
             {"--customers N", Text::tr("Begin with so many customers and 18 months of their history")},
             {"--seed N", Text::tr("The same seed gives the same ids and history")},
             {"--shape SHAPE",
              Text::tr("Of events; old is the API from before 2025-03-31"),
              Option::Optional,
              {"current", "old"}},
             {"--rate-limit", Text::tr("Answer 429 past 25 requests a second, as a test account does")},
             {"--catalog-from DIR",
              Text::tr("Sell that workspace's products and prices instead of the examples")}},
            runSandbox};
}

} // namespace billhook::cli
