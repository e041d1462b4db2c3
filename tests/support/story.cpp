#include "tests/support/story.h"

#include <QCryptographicHash>
#include <QDateTime>

namespace billhook::test {

QString iso(qint64 at)
{
    return QDateTime::fromSecsSinceEpoch(start + at, Qt::UTC).toString(u"yyyy-MM-ddTHH:mm:ssZ");
}

Story::Story(QString seed, Shape shape) : shape(shape), m_seed(std::move(seed))
{
    user = newId("user");
}

QString Story::newId(const QString& prefix)
{
    const QByteArray source = (m_seed + '/' + QString::number(++m_count)).toUtf8();
    return prefix + '_' + QCryptographicHash::hash(source, QCryptographicHash::Sha256).toHex().left(20);
}

QString Story::send(qint64 at, const QString& type, const QJsonObject& object, const QJsonObject& envelope,
                    const QJsonObject& previous)
{
    QJsonObject data{{"object", object}};
    if (!previous.isEmpty())
        data["previous_attributes"] = previous;
    events << merged({{"id", newId("evt")},
                      {"object", "event"},
                      {"created", start + at},
                      {"data", data},
                      {"livemode", false},
                      {"type", type},
                      {"api_version", shape == Shape::Current ? "2026-12-16.endive" : "2024-06-20"}},
                     envelope);
    return events.last()["id"].toString();
}

QString Story::customer(const QString& appId, const QJsonObject& fields, qint64 at)
{
    app = appId;
    buyer = merged({{"id", newId("cus")},
                    {"object", "customer"},
                    {"created", start + at},
                    {"name", "Sample Buyer"},
                    {"email", user + "@example.com"},
                    {"metadata", QJsonObject{{"user_id", user}, {"app_id", appId}}}},
                   fields);
    send(at, "customer.created", buyer);
    return buyer["id"].toString();
}

Billed Story::unseen(qint64 at, const QList<Line>& lines, const QJsonObject& fields)
{
    return {.id = newId("sub"),
            .lines = lines,
            .periodStart = at,
            .fields =
                merged({{"created", start + at}, {"customer", buyer["id"]}, {"status", "active"}}, fields)};
}

Billed Story::subscribe(qint64 at, const QList<Line>& lines, const QJsonObject& fields)
{
    Billed subscription = unseen(at, lines, fields);
    send(at, "customer.subscription.created", json(subscription));
    return subscription;
}

void Story::change(qint64 at, Billed& subscription, const std::function<void(Billed&)>& edit)
{
    const QJsonObject before = json(subscription);
    edit(subscription);
    // Stripe says nothing when nothing changed.
    if (json(subscription) != before)
        send(at, "customer.subscription.updated", json(subscription), {},
             previousAttributes(before, json(subscription)));
}

void Story::update(qint64 at, Billed& subscription, const QJsonObject& fields)
{
    change(at, subscription, [&](Billed& s) { s.fields = merged(s.fields, fields); });
}

void Story::changePrice(qint64 at, Billed& subscription, const QString& price, const QJsonObject& fields)
{
    change(at, subscription, [&](Billed& s) {
        s.lines = {{price}};
        s.fields = merged(s.fields, fields);
    });
}

void Story::end(qint64 at, Billed& subscription)
{
    subscription.fields = merged(
        subscription.fields, {{"status", "canceled"}, {"canceled_at", start + at}, {"ended_at", start + at}});
    send(at, "customer.subscription.deleted", json(subscription));
}

Billed Story::bill(qint64 at, const Billed& subscription, const QString& reason)
{
    Billed invoice{newId("in"), subscription.lines, at, subscription.id};
    invoiceEvent(at, "created", invoice,
                 {{"created", start + at},
                  {"customer", subscription.fields["customer"]},
                  {"billing_reason", reason},
                  {"status", "draft"},
                  {"attempt_count", 0}});
    return invoice;
}

Billed Story::renew(qint64 at, Billed& subscription)
{
    Billed invoice = bill(at, subscription);
    change(at, subscription, [&](Billed& s) {
        s.periodStart = at;
        s.fields["latest_invoice"] = invoice.id;
    });
    return invoice;
}

void Story::invoiceEvent(qint64 at, const QString& verb, Billed& invoice, const QJsonObject& fields)
{
    invoice.fields = merged(invoice.fields, fields);
    QJsonObject transitions = invoice.fields["status_transitions"].toObject();
    if (invoice.fields["status"] != "draft" && !transitions.contains("finalized_at"))
        transitions["finalized_at"] = start + at;
    if (invoice.fields["status"] == "paid")
        transitions["paid_at"] = start + at;
    invoice.fields["status_transitions"] = transitions;
    send(at, "invoice." + verb, invoiceJson(invoice, shape));
}

void Story::pay(qint64 at, Billed& invoice)
{
    invoiceEvent(at, "paid", invoice,
                 {{"status", "paid"}, {"attempt_count", invoice.fields["attempt_count"].toInt() + 1}});
}

void Story::decline(qint64 at, Billed& invoice)
{
    invoiceEvent(at, "payment_failed", invoice,
                 {{"status", "open"}, {"attempt_count", invoice.fields["attempt_count"].toInt() + 1}});
}

QString Story::checkout(qint64 at, const QString& subscriptionId, const QJsonObject& metadata,
                        const QJsonObject& fields)
{
    QString id = newId("cs_test");
    const bool once = subscriptionId.isEmpty();
    send(at, "checkout.session.completed",
         merged({{"id", id},
                 {"object", "checkout.session"},
                 {"created", start + at - 30},
                 {"status", "complete"},
                 {"mode", once ? "payment" : "subscription"},
                 {"payment_status", "paid"},
                 {"customer", buyer["id"]},
                 {"subscription", once ? QJsonValue() : subscriptionId},
                 {"metadata", metadata}},
                fields));
    return id;
}

Events catalogEvents()
{
    Story story("catalog");
    for (const QJsonValue product : exampleCatalog()) {
        story.send(-12 * month, "product.created", productJson(product.toObject()));
        for (const QJsonValue price : product["prices"].toArray())
            story.send(-12 * month, "price.created", priceJson(price["id"].toString()));
    }
    return story.events;
}

} // namespace billhook::test
