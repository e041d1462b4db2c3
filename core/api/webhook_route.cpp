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
struct WebhookRoute::Visit {
    Exchange exchange;
    http::Reply reply;
    Transcript transcript;
    std::chrono::steady_clock::time_point began = std::chrono::steady_clock::now();
};

WebhookRoute::WebhookRoute(Site& site)
    : m_site(site),
      m_mode(site.engine.workspace().mode()),
      m_intake(new Intake(site, this)),
      m_log(new DeliveryLog(site.engine, this))
{
    site.engine.metrics().count("webhook_signature_failures", {}, 0);
}

void WebhookRoute::receive(const http::Request& request, const http::Reply& reply)
{
    const Instant now = m_site.engine.realClock()();
    const auto visit =
        std::make_shared<Visit>(Visit{Exchange(m_site, request), reply, transcriptOf(request, now)});

    const auto signature =
        stripe::checkSignature(request.headers.value("stripe-signature"), request.body, m_secrets, now);
    if (signature != stripe::Signature::Valid) {
        m_site.engine.metrics().count("webhook_signature_failures");
        visit->transcript.eventId = claimedEventId(request.body);
        return refuse(*visit, nameOf(signature), stripe::explain(signature));
    }

    Delivery delivery{.body = request.body, .arrival = {now, Via::Webhook}};
    try {
        delivery.entry = readEvent(request.body, m_mode);
    } catch (const Error& error) {
        return refuse(*visit, "not_an_event",
                      Text::tr("The body is not a Stripe event: %1.").arg(error.message()));
    }
    noteEvent(visit->exchange, delivery.entry);
    visit->transcript.eventId = delivery.entry.id;
    visit->transcript.customerId = delivery.entry.customerId;
    m_intake->keep(delivery, request.headers.contains(workbench::forwardedHeader),
                   [this, visit](const Intake::Result& result) {
                       result.receipt ? acknowledge(*visit, *result.receipt, result.seller)
                                      : apologize(*visit, result.problem);
                       m_log->add(visit->transcript);
                   });
}

void WebhookRoute::acknowledge(Visit& visit, const Receipt& receipt, const QString& seller)
{
    if (!seller.isEmpty() && !receipt.isRepeat)
        m_site.engine.metrics().count("checkouts_completed", {{"app", seller}});
    visit.exchange.note("outcome", nameOf(receipt.outcome));
    visit.exchange.note("reason", receipt.note);
    visit.exchange.note("repeat", receipt.isRepeat);
    visit.transcript.journalSeq = receipt.seq;
    answer(
        visit,
        QJsonObject{{"received", true}, {"outcome", nameOf(receipt.outcome)}, {"repeat", receipt.isRepeat}});
}

void WebhookRoute::apologize(Visit& visit, const QString& cause)
{
    visit.exchange.note("cause", cause);
    visit.transcript.problem = cause;
    emit refused(cause);
    answer(visit, visit.exchange.failure(503, Text::tr("The event could not be stored. Send it again.")));
}

void WebhookRoute::refuse(Visit& visit, const QString& reason, const QString& message)
{
    visit.exchange.note("reason", reason);
    visit.exchange.note("count", ++m_refusals[reason]);
    visit.transcript.problem = message;
    emit refused(message);
    answer(visit, visit.exchange.failure(400, message, {{"reason", reason}}));
    m_log->addRefusal(reason, visit.transcript);
}

void WebhookRoute::answer(Visit& visit, const Answer& answer)
{
    const auto took = std::chrono::steady_clock::now() - visit.began;
    Metrics& metrics = m_site.engine.metrics();
    metrics.time("webhook_latency", took);
    metrics.noteOutcome(Metrics::Source::Webhooks,
                        answer.status != 200 || answer.json[u"outcome"] == "failed");

    const http::Response response = visit.exchange.finish(answer);
    visit.reply(response);
    visit.transcript.status = response.status;
    visit.transcript.took = std::chrono::duration_cast<std::chrono::microseconds>(took);
    visit.transcript.reply = QString::fromUtf8(response.body);
}

} // namespace billhook::api
