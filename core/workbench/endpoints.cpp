#include "workbench/endpoints.h"

#include "base/json.h"
#include "base/log.h"
#include "stripe/credentials.h"
#include "stripe/signature.h"

#include <QJsonArray>

namespace billhook::workbench {
namespace {

constexpr qsizetype mostEndpoints = 16;

std::optional<Endpoint> findEndpoint(store::Database& db, const QUrl& url)
{
    const QList<Endpoint> all = store::endpoints(db);
    const auto found = std::ranges::find(all, url, &Endpoint::url);
    return found == all.end() ? std::nullopt : std::optional(*found);
}

QString lockNameOf(const Endpoint& endpoint)
{
    return "passing/" + endpoint.url.toString();
}

bool isLeftOver(JobContext& context, const Endpoint& endpoint)
{
    return endpoint.isTemporary && WorkspaceLock(context.db(), lockNameOf(endpoint)).tryFor({});
}

void makeRoomForOne(JobContext& context)
{
    const QList<store::EndpointState> all = store::endpointStates(context.db());
    if (all.size() < mostEndpoints)
        return;
    const auto idle = std::ranges::find_if(all, [&](const store::EndpointState& state) {
        return state.waiting == 0 && isLeftOver(context, state.endpoint);
    });
    if (idle == all.end())
        throw Error(Text::tr("There can be %1 endpoints. Remove one first.").arg(mostEndpoints));
    context.db().write([&] { store::removeEndpoint(context.db(), idle->endpoint.id); });
}

Endpoint endpointFrom(JobContext& context, const EndpointRequest& request)
{
    if (context.db().isReadOnly())
        throw store::ReadOnly();
    Endpoint endpoint{.url = webAddress(request.address),
                      .types = typePatterns(request.types),
                      .takesLive = request.takesLive};
    if (context.db().mode() == Mode::Live && !request.takesLive)
        throw Error(Text::tr("This workspace's events are live, with real customers in them. To forward "
                             "those, choose live events (--live), and give the endpoint its own secret."));
    if (!findEndpoint(context.db(), endpoint.url))
        makeRoomForOne(context);
    return endpoint;
}

/// Whoever has the workspace's own secret can make up live events, so an endpoint is never asked to hold it.
void checkForLive(JobContext& context, const Endpoint& endpoint, const QByteArray& ownSecret)
{
    if (ownSecret.isEmpty())
        throw Error(endpoint.isTemporary
                        ? Text::tr("Live events need a secret of the endpoint's own. Set the variable %1.")
                              .arg(forwardSecretVariable)
                        : Text::tr("Live events need a secret of the endpoint's own."));
    if (stripe::splitSecrets(context.secret(webhookSecret).value).contains(ownSecret))
        throw Error(Text::tr("For live events, the endpoint's secret must differ from Stripe's."));
    if (endpoint.url.scheme() != u"https" && !stripe::isLoopback(endpoint.url))
        throw Error(Text::tr("Live events leave this computer only over https://."));
}

QByteArray ownSecretOf(JobContext& context, const Endpoint& endpoint)
{
    if (endpoint.isTemporary)
        return qgetenv(forwardSecretVariable).trimmed();
    if (!endpoint.hasOwnSecret)
        return {};
    const Secret secret = context.secret(endpointSecret(endpoint.id));
    if (secret.value.isEmpty())
        throw Error(secret.problem.isEmpty()
                        ? Text::tr("The endpoint's secret is not in this keychain. Add it again, or set %1.")
                              .arg(endpointSecret(endpoint.id).variable)
                        : secret.problem);
    return secret.value.toUtf8();
}

} // namespace

Endpoint addEndpoint(JobContext& context, const EndpointRequest& request)
{
    store::Database& db = context.db();
    Endpoint endpoint = endpointFrom(context, request);
    const QString secret = request.secret.trimmed();
    const std::optional<Endpoint> old = findEndpoint(db, endpoint.url);
    if (!secret.isEmpty() && (!stripe::looksLikeSigningSecrets(secret) || secret.contains(',')))
        throw Error(Text::tr("An endpoint's secret is one word that begins with whsec_."));

    endpoint.id = old ? old->id : 0;
    endpoint.hasOwnSecret = !secret.isEmpty() || (old && old->hasOwnSecret);
    if (endpoint.takesLive)
        checkForLive(context, endpoint, secret.isEmpty() ? ownSecretOf(context, endpoint) : secret.toUtf8());

    // The secret is stored under the endpoint's id, so first save a placeholder that no program forwards to.
    if (!old)
        db.write([&] { endpoint.id = store::saveEndpoint(db, {.url = endpoint.url, .isTemporary = true}); });
    try {
        if (!secret.isEmpty())
            context.keepSecret(endpointSecret(endpoint.id), secret);
    } catch (const Error& error) {
        logWorkaround(storeLog(), "Storing an endpoint's secret", error);
        if (!old)
            db.write([&] { store::removeEndpoint(db, endpoint.id); });
        throw Error(Text::tr("The system keychain did not take the secret. Where there is none, use "
                             "`serve --forward-to` with the variable %1.")
                        .arg(forwardSecretVariable));
    }
    db.write([&] { store::saveEndpoint(db, endpoint); });
    return endpoint;
}

void TemporaryEndpoints::add(JobContext& context, const EndpointRequest& request)
{
    Endpoint endpoint = endpointFrom(context, request);
    endpoint.isTemporary = true;
    if (const auto old = findEndpoint(context.db(), endpoint.url); old && !old->isTemporary)
        throw Error(Text::tr("That address is this workspace's endpoint %1, and gets its events anyway. "
                             "Leave out --forward-to, or run `billhook-cli forward remove %1`.")
                        .arg(old->id));
    if (endpoint.takesLive)
        checkForLive(context, endpoint, ownSecretOf(context, endpoint));
    m_locks.emplace_back(context.db(), lockNameOf(endpoint)).tryFor(std::chrono::milliseconds(200));
    context.db().write([&] { m_ids << store::saveEndpoint(context.db(), endpoint); });
}

QList<Endpoint> endpointsInUse(JobContext& context)
{
    QList<Endpoint> all = store::endpoints(context.db());
    all.removeIf([&](const Endpoint& endpoint) { return isLeftOver(context, endpoint); });
    return all;
}

qint64 removeEndpoint(JobContext& context, const Endpoint& endpoint)
{
    store::Database& db = context.db();
    qint64 dropped = 0;
    db.write([&] {
        for (const store::EndpointState& state : store::endpointStates(db))
            dropped += state.endpoint.id == endpoint.id ? state.waiting : 0;
        store::removeEndpoint(db, endpoint.id);
    });
    if (endpoint.hasOwnSecret
        && context.secret(endpointSecret(endpoint.id)).source == Secret::Source::Keychain)
        context.keepSecret(endpointSecret(endpoint.id), {});
    return dropped;
}

void retryEndpoint(store::Database& db, qint64 id)
{
    db.write([&] { store::makeDue(db, id); });
}

Endpoint storedEndpoint(store::Database& db, const QString& name)
{
    Endpoint endpoint = endpointAt(db, name);
    if (endpoint.id == 0)
        throw Error(Text::tr("No endpoint has that address. `billhook-cli forward list` shows them."));
    return endpoint;
}

Endpoint endpointAt(store::Database& db, const QString& name, bool takesLive)
{
    if (const qint64 number = name.toLongLong(); number > 0) {
        for (const Endpoint& endpoint : store::endpoints(db)) {
            if (endpoint.id == number)
                return endpoint;
        }
        throw Error(Text::tr("There is no endpoint %1. Give a number from `billhook-cli forward list`, or an "
                             "address such as http://localhost:3000/webhook.")
                        .arg(number));
    }
    const QUrl url = webAddress(name);
    Endpoint endpoint = findEndpoint(db, url).value_or(Endpoint{.url = url, .isTemporary = true});
    endpoint.takesLive |= takesLive;
    return endpoint;
}

Endpoint testEndpointAt(store::Database& db, const QString& name)
{
    Endpoint endpoint = endpointAt(db, name);
    if (endpoint.takesLive)
        throw Error(Text::tr("That endpoint takes live events, so it gets no made-up ones."));
    return endpoint;
}

Recipient recipientFor(JobContext& context, const Endpoint& endpoint)
{
    const QByteArray own = ownSecretOf(context, endpoint);
    if (endpoint.takesLive)
        checkForLive(context, endpoint, own);
    const QByteArray secret =
        own.isEmpty() ? stripe::splitSecrets(context.secret(webhookSecret).value).value(0) : own;
    if (secret.isEmpty())
        throw Error(Text::tr("There is no secret to sign with. Set the variable %1 to the one that the "
                             "handler has, or store it in the console's Settings.")
                        .arg(webhookSecret.variable));
    return {endpoint.url, secret};
}

bool isServed(const Endpoint& endpoint, const QList<qint64>& temporary)
{
    return !endpoint.isTemporary || temporary.contains(endpoint.id);
}

void queueForEndpoints(store::Database& db, const QList<Delivery>& deliveries, const QList<qint64>& temporary)
{
    for (const Endpoint& endpoint : store::endpoints(db)) {
        for (const Delivery& delivery : deliveries) {
            const JournalEntry& entry = delivery.entry;
            if (isServed(endpoint, temporary) && endpoint.wants(entry.type, isLive(entry, db.mode())))
                store::queueForward(
                    db, {0, endpoint.id, entry.id, entry.customerId, delivery.body, delivery.arrival.at});
        }
    }
}

bool isLive(const JournalEntry& entry, Mode workspaceMode)
{
    return workspaceMode == Mode::Live || entry.saysLive;
}

QStringList notesOn(const store::EndpointState& state)
{
    const Endpoint& endpoint = state.endpoint;
    QStringList notes{endpoint.takesLive ? Text::tr("takes live events") : QString(),
                      endpoint.hasOwnSecret ? Text::tr("has its own secret") : QString(),
                      endpoint.isTemporary ? Text::tr("only while serve --forward-to names it") : QString(),
                      state.givenUp > 0 ? Text::tr("%1 given up").arg(state.givenUp) : QString(),
                      state.waiting > 0 ? state.problem : QString()};
    notes.removeAll(QString());
    return notes;
}

QJsonObject toJson(const store::EndpointState& state)
{
    const Endpoint& endpoint = state.endpoint;
    return {{"id", endpoint.id},
            {"url", endpoint.url.toString()},
            {"events", QJsonArray::fromStringList(endpoint.types)},
            {"live", endpoint.takesLive},
            {"own_secret", endpoint.hasOwnSecret},
            {"from_serve", endpoint.isTemporary},
            {"delivered", state.delivered},
            {"given_up", state.givenUp},
            {"waiting", state.waiting},
            {"waiting_since", orNull(state.waitingSince)},
            {"problem", orNull(state.problem)}};
}

} // namespace billhook::workbench
