#include "api/webhook_route.h"

#include "billing/json.h"
#include "services/apps.h"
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

/// Empty unless the event completes a checkout of one of the workspace's apps.
QString appThatSold(store::Database& db, const JournalEntry& entry)
{
    const bool completes = entry.version && entry.type == u"checkout.session.completed";
    const QString appId = completes ? recordOf(entry.version->object).appId : QString();
    return completes && findApp(currentApps(db), appId) ? appId : QString();
}

} // namespace

WebhookRoute::WebhookRoute(Site& site) : m_site(site), m_mode(site.engine.workspace().mode())
{
    site.engine.metrics().count("webhook_signature_failures", {}, 0);
}

void WebhookRoute::receive(const http::Request& request, const http::Reply& reply)
{
    Metrics& metrics = m_site.engine.metrics();
    const Instant now = m_site.engine.realClock()();
    const auto exchange = std::make_shared<Exchange>(m_site, request);
    const auto finish = [&metrics, exchange, reply,
                         began = std::chrono::steady_clock::now()](const Answer& answer) {
        metrics.time("webhook_latency", std::chrono::steady_clock::now() - began);
        metrics.noteOutcome(Metrics::Source::Webhooks,
                            answer.status != 200 || answer.json[u"outcome"] == "failed");
        reply(exchange->finish(answer));
    };

    const auto signature =
        stripe::checkSignature(request.headers.value("stripe-signature"), request.body, m_secrets, now);
    if (signature != stripe::Signature::Valid) {
        metrics.count("webhook_signature_failures");
        return finish(refuse(*exchange, nameOf(signature), stripe::explain(signature)));
    }
    Delivery delivery{.body = request.body, .arrival = {now, Via::Webhook}};
    try {
        delivery.entry = readEvent(request.body, m_mode);
    } catch (const Error& error) {
        return finish(refuse(*exchange, "not_an_event",
                             Text::tr("The body is not a Stripe event: %1.").arg(error.message())));
    }
    noteEvent(*exchange, delivery.entry);

    const auto store = [delivery](store::Database& db) {
        return std::pair(ingest(db, delivery), appThatSold(db, delivery.entry));
    };
    whenDone(
        m_site.engine.writer().run(store), this,
        [&metrics, exchange, finish](const std::pair<Receipt, QString>& stored) {
            const auto& [receipt, seller] = stored;
            if (!seller.isEmpty() && !receipt.isRepeat)
                metrics.count("checkouts_completed", {{"app", seller}});
            exchange->note("outcome", nameOf(receipt.outcome));
            exchange->note("reason", receipt.note);
            exchange->note("repeat", receipt.isRepeat);
            finish(QJsonObject{
                {"received", true}, {"outcome", nameOf(receipt.outcome)}, {"repeat", receipt.isRepeat}});
        },
        [this, exchange, finish](const QString& cause) {
            exchange->note("cause", cause);
            emit refused(cause);
            finish(exchange->failure(503, Text::tr("The event could not be stored. Send it again.")));
        });
}

Answer WebhookRoute::refuse(Exchange& exchange, const QString& reason, const QString& message)
{
    exchange.note("reason", reason);
    exchange.note("count", ++m_refusals[reason]);
    emit refused(message);
    return exchange.failure(400, message, {{"reason", reason}});
}

} // namespace billhook::api
