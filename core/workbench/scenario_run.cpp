#include "workbench/scenario_run.h"

#include "base/json.h"
#include "crypto/digest.h"
#include "mirror/access.h"
#include "mirror/scratch_mirror.h"
#include "queries/json_views.h"
#include "selling/tokens.h"
#include "store/transcripts.h"
#include "workbench/endpoints.h"

#include <QJsonArray>

namespace billhook::workbench {
namespace {

/// Made-up events never go where real ones do.
QList<Endpoint> endpointsOfRun(Desk& desk, const QString& to)
{
    requireTestMode(desk);
    QList<Endpoint> endpoints = endpointsInUse(desk);
    endpoints.removeIf([](const Endpoint& endpoint) { return endpoint.takesLive; });
    if (!to.isEmpty()) {
        endpoints = {testEndpointAt(desk.db(), to)};
        endpoints.first().types.clear();
    }
    // A missing secret should stop the run before it has begun.
    for (const Endpoint& endpoint : std::as_const(endpoints))
        recipientFor(desk, endpoint);
    return endpoints;
}

Cast castOfRun(Desk& desk, const SandboxHost& host, const RunOrder& order)
{
    if (host.isMirrored()) {
        desk.stripe().readAll({"products"});
        desk.stripe().readAll({"prices"});
    }
    Cast cast = castFor(desk.db(), order.appId, order.plan);
    if (const QString obstacle = cast.obstacleTo(order.scenario); !obstacle.isEmpty())
        throw Error(Text::tr("%1 cannot be played. %2").arg(order.scenario.title, obstacle));
    return cast;
}

QString userOfRun(const QString& given)
{
    if (given.size() > longestUserId)
        throw Error(Text::tr("A user id can be up to %1 characters long.").arg(longestUserId));
    return given.trimmed().isEmpty() ? "user_" + crypto::randomBytes(4).toHex() : given.trimmed();
}

} // namespace

qsizetype PlayedStep::refusals() const
{
    qsizetype count = 0;
    for (const ArrivedEvent& event : events)
        count += std::ranges::count(event.answers, false, &Transcript::succeeded);
    return count;
}

ScenarioRun::ScenarioRun(Desk& desk, const RunOrder& order)
    : m_order(order),
      m_endpoints(endpointsOfRun(desk, order.to.trimmed())),
      m_host(desk, order.sandboxPort),
      m_cast(castOfRun(desk, m_host, order)),
      // With nothing to steer, the sandbox's own webhook address gets the events as usual.
      m_player(m_host, m_cast, userOfRun(order.userId),
               {.isGuest = !m_host.isMirrored(),
                .withholds = !m_endpoints.isEmpty() || !order.weather.isCalm() || order.weather.isOldShape,
                .isOldShape = order.weather.isOldShape}),
      m_sky(order.weather)
{
    keep(desk, m_player.stock([&] { return desk.proceeds(); }));
}

QStringList ScenarioRun::stepTexts() const
{
    QStringList texts;
    for (const Step& step : m_order.scenario.steps)
        texts << m_cast.textOf(step);
    return texts;
}

PlayedStep ScenarioRun::playNext(Desk& desk)
{
    const Step& step = m_order.scenario.steps.at(m_next);
    const Events fresh = playStep(m_player, m_order.scenario, m_next, [&] { return desk.proceeds(); });
    m_happened += fresh;
    ++m_next;

    Events arriving;
    for (const qsizetype number : m_sky.after(fresh.size(), isOver()))
        arriving << m_happened.at(number);
    PlayedStep played;
    played.text = m_cast.textOf(step);
    played.at = m_player.now();
    // First here, since a handler may ask Billhook what the user has.
    played.access = keep(desk, arriving);
    played.events = send(desk, arriving);
    return played;
}

Access ScenarioRun::keep(Desk& desk, const Events& events)
{
    const Membership member{.owner = Owner{m_cast.app.id, m_player.userId()}};
    if (!m_host.isMirrored()) {
        m_arrived += events;
        return ScratchMirror(m_cast.apps, Mode::Test).accessWith(m_arrived, member, m_player.now());
    }
    store::Database& db = desk.db();
    desk.stripe().greet();
    db.write([&] { ingestAll(db, events, {desk.realClock()(), Via::Scenario}); });
    Access access;
    db.read([&] { access = AccessReader(db, m_player.now()).access(member); });
    return access;
}

QList<ArrivedEvent> ScenarioRun::send(Desk& desk, const Events& events)
{
    QList<ArrivedEvent> arrived;
    QList<std::pair<qsizetype, Recipient>> errands;
    for (const QJsonObject& event : events) {
        arrived << ArrivedEvent{event[u"id"].toString(), event[u"type"].toString()};
        for (const Endpoint& endpoint : std::as_const(m_endpoints)) {
            if (endpoint.wants(arrived.last().type, false))
                errands.emplace_back(arrived.size() - 1, recipientFor(desk, endpoint));
        }
    }

    Poster poster(desk.realClock(), [&] { return desk.proceeds(); });
    const qsizetype atOnce = m_order.weather.has(Hazard::AtOnce) ? errands.size() : 1;
    for (qsizetype from = 0; from < errands.size(); from += atOnce) {
        QList<Letter> letters;
        for (const auto& [number, recipient] : errands.mid(from, atOnce))
            letters << webhookLetter(recipient, bodyOf(events[number]), poster.now());
        const QList<Posted> posted = poster.sendAtOnce(letters);
        for (qsizetype i = 0; i < posted.size(); ++i) {
            ArrivedEvent& event = arrived[errands[from + i].first];
            event.answers << posted[i].about(Leg::Forwarded, event.id, m_player.customerId());
            if (m_host.isMirrored())
                desk.db().write([&] { store::addTranscript(desk.db(), event.answers.last()); });
        }
    }
    return arrived;
}

QJsonObject toJson(const PlayedStep& step)
{
    QJsonArray events;
    for (const ArrivedEvent& event : step.events)
        events << QJsonObject{
            {"id", event.id}, {"type", event.type}, {"requests", toJsonArray(event.answers)}};
    return {{"step", step.text},
            {"at", toIso(step.at)},
            {"tier", step.access.tier},
            {"state", nameOf(step.access.state)},
            {"is_founder", step.access.isFounder},
            {"events", events}};
}

} // namespace billhook::workbench
