#pragma once

#include "tests/support/stripe_json.h"

namespace billhook::test {

using Events = QList<QJsonObject>;

/// A time of a story, as the product prints it.
QString iso(qint64 at);

/// One user's billing history, told as the events that Stripe would send.
class Story {
public:
    explicit Story(QString seed, Shape shape = Shape::Current);

    /// Ids carry no hint of the order in which they were made.
    QString newId(const QString& prefix);
    /// Returns the event's id.
    QString send(qint64 at, const QString& type, const QJsonObject& object, const QJsonObject& envelope = {},
                 const QJsonObject& previous = {});

    /// Creates the customer for all later calls. Unless `fields` say otherwise, it names the story's user.
    QString customer(const QString& appId, const QJsonObject& fields = {}, qint64 at = -60);
    QString unnamedCustomer(const QString& appId) { return customer(appId, {{"metadata", QJsonObject()}}); }

    /// Creates a subscription without sending any event.
    Billed unseen(qint64 at, const QList<Line>& lines, const QJsonObject& fields = {});
    Billed subscribe(qint64 at, const QList<Line>& lines, const QJsonObject& fields = {});
    Billed subscribe(qint64 at, const QString& price, const QJsonObject& fields = {})
    {
        return subscribe(at, QList<Line>{{price}}, fields);
    }
    void change(qint64 at, Billed& subscription, const std::function<void(Billed&)>& edit);
    void update(qint64 at, Billed& subscription, const QJsonObject& fields);
    void changePrice(qint64 at, Billed& subscription, const QString& price, const QJsonObject& fields = {});
    void end(qint64 at, Billed& subscription);
    QJsonObject json(const Billed& subscription) const { return subscriptionJson(subscription, shape); }

    Billed bill(qint64 at, const Billed& subscription, const QString& reason = "subscription_cycle");
    Billed renew(qint64 at, Billed& subscription);
    void invoiceEvent(qint64 at, const QString& verb, Billed& invoice, const QJsonObject& fields);
    void pay(qint64 at, Billed& invoice);
    void decline(qint64 at, Billed& invoice);

    /// A paid Checkout Session: a one-time payment if there is no subscription id.
    QString checkout(qint64 at, const QString& subscriptionId, const QJsonObject& metadata,
                     const QJsonObject& fields = {});

    Shape shape;
    QString app;
    QString user;
    QJsonObject buyer;
    Events events;

private:
    QString m_seed;
    int m_count = 0;
};

Events catalogEvents();

} // namespace billhook::test
