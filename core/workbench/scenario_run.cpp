#include "workbench/scenario_run.h"

#include "base/json.h"
#include "crypto/digest.h"
#include "mirror/access.h"
#include "mirror/scratch_mirror.h"
#include "queries/json_views.h"
#include "selling/tokens.h"
#include "store/deliveries/delivery_attempts.h"
#include "workbench/endpoints.h"

#include <QJsonArray>

namespace billhook::workbench {
namespace {

/// Made-up events never go where real ones do.
QList<Endpoint> endpointsOfRun(JobContext& context, const QString& to)
{
    requireTestMode(context);
    QList<Endpoint> endpoints = endpointsInUse(context);
    endpoints.removeIf([](const Endpoint& endpoint) { return endpoint.takesLive; });
    if (!to.isEmpty()) {
        endpoints = {testEndpointAt(context.db(), to)};
        endpoints.first().types.clear();
    }
    // A missing secret should stop the run before it has begun.
    for (const Endpoint& endpoint : std::as_const(endpoints))
        recipientFor(context, endpoint);
    return endpoints;
}

ScenarioPlans castOfRun(JobContext& context, const SandboxHost& host, const RunOptions& options)
{
    if (host.isMirrored()) {
        context.stripe().readAll({"products"});
        context.stripe().readAll({"prices"});
    }
    ScenarioPlans plans = scenarioPlansFor(context.db(), options.appId, options.plan);
    if (const QString obstacle = plans.obstacleTo(options.scenario); !obstacle.isEmpty())
        throw Error(Text::tr("%1 cannot be played. %2").arg(options.scenario.title, obstacle));
    return plans;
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
        count += std::ranges::count(event.answers, false, &DeliveryAttempt::succeeded);
    return count;
}

ScenarioRun::ScenarioRun(JobContext& context, const RunOptions& options)
    : m_options(options),
      m_endpoints(endpointsOfRun(context, options.to.trimmed())),
      m_host(context, options.sandboxPort),
      m_plans(castOfRun(context, m_host, options)),
      // With nothing to steer, the sandbox's own webhook address gets the events as usual.
      m_player(
          m_host, m_plans, userOfRun(options.userId),
          {.isGuest = !m_host.isMirrored(),
           .withholds = !m_endpoints.isEmpty() || !options.weather.isCalm() || options.weather.isOldShape,
           .isOldShape = options.weather.isOldShape}),
      m_simulator(options.weather)
{
    keep(context, m_player.stock([&] { return context.proceeds(); }));
}

QStringList ScenarioRun::stepTexts() const
{
    QStringList texts;
    for (const Step& step : m_options.scenario.steps)
        texts << m_plans.textOf(step);
    return texts;
}

PlayedStep ScenarioRun::playNext(JobContext& context)
{
    const Step& step = m_options.scenario.steps.at(m_next);
    const Events fresh = playStep(m_player, m_options.scenario, m_next, [&] { return context.proceeds(); });
    m_happened += fresh;
    ++m_next;

    Events arriving;
    for (const qsizetype number : m_simulator.after(fresh.size(), isOver()))
        arriving << m_happened.at(number);
    PlayedStep played;
    played.text = m_plans.textOf(step);
    played.at = m_player.now();
    // First here, since a handler may ask Billhook what the user has.
    played.access = keep(context, arriving);
    played.events = send(context, arriving);
    return played;
}

Access ScenarioRun::keep(JobContext& context, const Events& events)
{
    const Membership member{.owner = Owner{m_plans.app.id, m_player.userId()}};
    if (!m_host.isMirrored()) {
        m_arrived += events;
        return ScratchMirror(m_plans.apps, Mode::Test).accessWith(m_arrived, member, m_player.now());
    }
    store::Database& db = context.db();
    context.stripe().verifyAccount();
    db.write([&] { ingestAll(db, events, {context.realClock()(), Via::Scenario}); });
    Access access;
    db.read([&] { access = AccessReader(db, m_player.now()).access(member); });
    return access;
}

QList<ArrivedEvent> ScenarioRun::send(JobContext& context, const Events& events)
{
    QList<ArrivedEvent> arrived;
    QList<std::pair<qsizetype, Recipient>> deliveries;
    for (const QJsonObject& event : events) {
        arrived << ArrivedEvent{event[u"id"].toString(), event[u"type"].toString()};
        for (const Endpoint& endpoint : std::as_const(m_endpoints)) {
            if (endpoint.wants(arrived.last().type, false))
                deliveries.emplace_back(arrived.size() - 1, recipientFor(context, endpoint));
        }
    }

    HttpSender sender(context.realClock(), [&] { return context.proceeds(); });
    const qsizetype atOnce = m_options.weather.has(Hazard::AtOnce) ? deliveries.size() : 1;
    for (qsizetype from = 0; from < deliveries.size(); from += atOnce) {
        QList<OutgoingRequest> requests;
        for (const auto& [number, recipient] : deliveries.mid(from, atOnce))
            requests << webhookRequestFor(recipient, bodyOf(events[number]), sender.now());
        const QList<SendResult> sent = sender.sendAtOnce(requests);
        for (qsizetype i = 0; i < sent.size(); ++i) {
            ArrivedEvent& event = arrived[deliveries[from + i].first];
            event.answers << sent[i].about(Direction::Forwarded, event.id, m_player.customerId());
            if (m_host.isMirrored())
                context.db().write([&] { store::addAttempt(context.db(), event.answers.last()); });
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
