#include "api/webhook_route.h"

#include "base/json.h"
#include "stripe/entry.h"
#include "stripe/signature.h"
#include "workbench/endpoints.h"

#include <QRegularExpression>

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
    exchange.note("user_id", record.userId);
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

/// Nothing proves it, but it tells a developer which of their events was turned away.
QString claimedEventId(const QByteArray& body)
{
    static const QRegularExpression id(R"re("id"\s*:\s*"(evt_\w{1,100})")re");
    return id.match(QString::fromLatin1(body.left(64 << 10))).captured(1);
}

} // namespace

/// One request, until it is answered.
struct WebhookRoute::Incoming {
    Exchange exchange;
    http::Reply reply;
    DeliveryAttempt attempt;
    std::chrono::steady_clock::time_point began = std::chrono::steady_clock::now();
};

WebhookRoute::WebhookRoute(ServerContext& server)
    : m_context(server),
      m_mode(server.engine.workspace().mode()),
      m_intake(new Intake(server, this)),
      m_log(new DeliveryLog(server.engine, this))
{
    server.engine.metrics().count("webhook_signature_failures", {}, 0);
}

void WebhookRoute::receive(const http::Request& request, const http::Reply& reply)
{
    const Instant now = m_context.engine.realClock()();
    const auto incoming =
        std::make_shared<Incoming>(Incoming{Exchange(m_context, request), reply, attemptOf(request, now)});

    const auto signature =
        stripe::checkSignature(request.headers.value("stripe-signature"), request.body, m_secrets, now);
    if (signature != stripe::Signature::Valid) {
        m_context.engine.metrics().count("webhook_signature_failures");
        incoming->attempt.eventId = claimedEventId(request.body);
        return refuse(*incoming, nameOf(signature), stripe::explain(signature));
    }

    Delivery delivery{.body = request.body, .arrival = {now, Via::Webhook}};
    try {
        delivery.entry = readEvent(request.body, m_mode);
    } catch (const Error& error) {
        return refuse(*incoming, "not_an_event",
                      Text::tr("The body is not a Stripe event: %1.").arg(error.message()));
    }
    noteEvent(incoming->exchange, delivery.entry);
    incoming->attempt.eventId = delivery.entry.id;
    incoming->attempt.customerId = delivery.entry.customerId;
    m_intake->keep(delivery, request.headers.contains(workbench::forwardedHeader),
                   [this, incoming](const Intake::Result& result) {
                       result.receipt ? acknowledge(*incoming, *result.receipt, result.seller)
                                      : reportFailure(*incoming, result.problem);
                       m_log->add(incoming->attempt);
                   });
}

void WebhookRoute::acknowledge(Incoming& incoming, const Receipt& receipt, const QString& seller)
{
    if (!seller.isEmpty() && !receipt.isRepeat)
        m_context.engine.metrics().count("checkouts_completed", {{"app", seller}});
    incoming.exchange.note("outcome", nameOf(receipt.outcome));
    incoming.exchange.note("reason", receipt.note);
    incoming.exchange.note("repeat", receipt.isRepeat);
    incoming.attempt.journalSeq = receipt.seq;
    answer(
        incoming,
        QJsonObject{{"received", true}, {"outcome", nameOf(receipt.outcome)}, {"repeat", receipt.isRepeat}});
}

void WebhookRoute::reportFailure(Incoming& incoming, const QString& cause)
{
    incoming.exchange.note("cause", cause);
    incoming.attempt.problem = cause;
    emit refused(cause);
    answer(incoming,
           incoming.exchange.failure(503, Text::tr("The event could not be stored. Send it again.")));
}

void WebhookRoute::refuse(Incoming& incoming, const QString& reason, const QString& message)
{
    incoming.exchange.note("reason", reason);
    incoming.exchange.note("count", ++m_refusals[reason]);
    incoming.attempt.problem = message;
    emit refused(message);
    answer(incoming, incoming.exchange.failure(400, message, {{"reason", reason}}));
    m_log->addRefusal(reason, incoming.attempt);
}

void WebhookRoute::answer(Incoming& incoming, const Answer& answer)
{
    const auto took = std::chrono::steady_clock::now() - incoming.began;
    Metrics& metrics = m_context.engine.metrics();
    metrics.time("webhook_latency", took);
    metrics.noteOutcome(Metrics::Source::Webhooks,
                        answer.status != 200 || answer.json[u"outcome"] == "failed");

    const http::Response response = incoming.exchange.finish(answer);
    incoming.reply(response);
    incoming.attempt.status = response.status;
    incoming.attempt.took = std::chrono::duration_cast<std::chrono::microseconds>(took);
    incoming.attempt.reply = QString::fromUtf8(response.body);
}

} // namespace billhook::api
