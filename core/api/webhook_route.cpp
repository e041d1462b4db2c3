#include "api/webhook_route.h"

#include "billing/json.h"
#include "services/ingest.h"
#include "services/when_done.h"
#include "stripe/entry.h"
#include "stripe/signature.h"

namespace billhook::api {
namespace {

JournalEntry readEvent(const QByteArray& body, Mode mode)
{
    const QJsonObject json = parseJsonObject(body);
    if (!stripe::isEvent(json))
        throw Error(Text::tr("it needs an id, a type and data"));
    return stripe::readEntry(json, mode);
}

void noteEvent(Exchange& exchange, const JournalEntry& entry)
{
    exchange.note("event_id", entry.id);
    exchange.note("type", entry.type);
    exchange.note("customer_id", entry.customerId);
    if (!entry.version)
        return;
    const Object& object = entry.version->object;
    const Record& record = recordOf(object);
    exchange.note("app_id", record.appId);
    // Some apps use emails as user ids, and no email may reach a log.
    exchange.note("user_id", record.userId.contains('@') ? QString() : record.userId);
    if (const auto* subscription = std::get_if<Subscription>(&object)) {
        exchange.note("subscription_id", record.id);
        exchange.note("price_id", subscription->items.value(0).price.id);
    } else if (const auto* invoice = std::get_if<Invoice>(&object)) {
        exchange.note("subscription_id", invoice->subscriptionId());
        exchange.note("price_id", invoice->lines.value(0).priceId);
    } else if (const auto* checkout = std::get_if<Checkout>(&object)) {
        exchange.note("subscription_id", checkout->subscriptionId());
    }
}

} // namespace

WebhookRoute::WebhookRoute(Engine& engine, Log log)
    : m_engine(engine), m_mode(engine.workspace().mode()), m_log(std::move(log))
{
}

void WebhookRoute::addTo(http::Server& server)
{
    // The others are where the usual hand-made handlers live, so that an endpoint can move here as it is.
    for (const char* path :
         {"/stripe/webhook", "/api/stripe/webhook", "/api/webhooks/stripe", "/api/v1/webhooks/stripe"})
        server.post(path, [this](const http::Request& request, const http::Reply& reply) {
            receive(request, reply);
        });
}

void WebhookRoute::receive(const http::Request& request, const http::Reply& reply)
{
    const Instant now = m_engine.realClock()();
    const auto exchange = std::make_shared<Exchange>(m_log, now, request.path);
    if (m_closed)
        return reply(exchange->failure(503, Text::tr("The server is stopping. Send the event again.")));
    if (const QString problem = versionProblem(request); !problem.isEmpty())
        return reply(exchange->failure(400, problem));
    const auto signature =
        stripe::checkSignature(request.headers.value("stripe-signature"), request.body, m_secrets, now);
    if (signature != stripe::Signature::Valid)
        return reply(refuse(*exchange, nameOf(signature), stripe::explain(signature)));

    Delivery delivery{.body = request.body, .arrival = {now, Via::Webhook}};
    try {
        delivery.entry = readEvent(request.body, m_mode);
    } catch (const Error& error) {
        return reply(refuse(*exchange, "not_an_event",
                            Text::tr("The body is not a Stripe event: %1.").arg(error.message())));
    }
    noteEvent(*exchange, delivery.entry);
    whenDone(
        m_engine.writer().run([delivery](store::Database& db) { return ingest(db, delivery); }), this,
        [exchange, reply](const Receipt& receipt) {
            exchange->note("outcome", nameOf(receipt.outcome));
            exchange->note("reason", receipt.note);
            exchange->note("repeat", receipt.isRepeat);
            reply(exchange->success(
                {{"received", true}, {"outcome", nameOf(receipt.outcome)}, {"repeat", receipt.isRepeat}}));
        },
        [this, exchange, reply](const QString& cause) {
            exchange->note("cause", cause);
            emit refused(cause);
            reply(exchange->failure(503, Text::tr("The event could not be stored. Send it again.")));
        });
}

http::Response WebhookRoute::refuse(Exchange& exchange, const QString& reason, const QString& message)
{
    exchange.note("reason", reason);
    exchange.note("count", ++m_refusals[reason]);
    emit refused(message);
    return exchange.failure(400, message, {{"reason", reason}});
}

} // namespace billhook::api
