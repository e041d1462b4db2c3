#include "tests/engine/random_history.h"

namespace billhook::test {
namespace {

template <class T>
T picked(int pick, std::initializer_list<T> values)
{
    return std::data(values)[static_cast<size_t>(pick) % values.size()];
}

QString pickedPrice(int pick)
{
    return picked(pick, {"price_trips_monthly", "price_trips_annual", "price_s1_baby_month",
                         "price_s1_pro_month", "price_unmapped"});
}

} // namespace

RandomHistory::RandomHistory(const std::vector<Step>& steps, Shape shape) : Story("random", shape)
{
    customer("trips");
    m_subscriptions << subscribe(0, "price_trips_monthly");
    for (const auto& [action, gap, pick] : steps) {
        // Half of all steps share a second with the one before, which is where order is hard.
        m_at += picked<qint64>(gap, {0, 0, 0, 1, day, month});
        act(action % 15, pick);
    }
}

void RandomHistory::act(int action, int pick)
{
    const QJsonObject naming{{"user_id", users()[pick % 2]}};
    if (action == 0) {
        customer("trips", {{"metadata", pick % 3 == 0 ? QJsonObject() : naming}}, m_at);
    } else if (action == 1) {
        m_subscriptions << subscribe(m_at, pickedPrice(pick),
                                     {{"status", picked(pick, {"active", "trialing", "incomplete"})}});
    } else if (action == 2) {
        const QJsonObject before =
            std::exchange(buyer, merged(buyer, {{"name", QString::number(pick % 3)}, {"metadata", naming}}));
        send(m_at, pick % 10 == 0 ? "customer.deleted" : "customer.updated", buyer, {},
             previousAttributes(before, buyer));
    } else if (action == 3) {
        checkout(m_at, picked<QString>(pick, {{}, newId("sub"), m_subscriptions.last().id}),
                 merged(naming, {{"app_id", "trips"}}));
    } else if (action <= 6 && !m_invoices.isEmpty()) {
        actOnInvoice(pick, m_invoices[m_invoices.size() - 1 - pick % 2 % m_invoices.size()]);
    } else if (Billed& chosen = m_subscriptions[pick / 7 % m_subscriptions.size()];
               chosen.fields["status"] != "canceled") {
        actOnSubscription(action, pick, chosen);
    }
}

void RandomHistory::actOnSubscription(int action, int pick, Billed& subscription)
{
    if (action <= 8)
        m_invoices << renew(m_at, subscription);
    else if (action <= 10)
        update(m_at, subscription,
               {{"status", picked(pick, {"active", "past_due", "active", "past_due", "paused", "unpaid"})}});
    else if (action <= 12)
        changePrice(m_at, subscription, pickedPrice(pick));
    else if (action == 13 || pick % 3 != 0)
        update(m_at, subscription, {{"cancel_at_period_end", pick % 2 == 0}});
    else
        end(m_at, subscription);
}

void RandomHistory::actOnInvoice(int pick, Billed& invoice)
{
    if (invoice.fields["status"] == "paid" || invoice.fields["status"] == "void")
        return;
    if (pick % 5 < 3)
        decline(m_at, invoice);
    else if (pick % 5 == 3)
        pay(m_at, invoice);
    else
        invoiceEvent(m_at, "voided", invoice, {{"status", "void"}});
}

QList<QJsonObject> RandomHistory::truth() const
{
    QList<QJsonObject> objects;
    for (const Billed& subscription : m_subscriptions)
        objects << json(subscription);
    for (const Billed& invoice : m_invoices)
        objects << invoiceJson(invoice, shape);
    return objects;
}

} // namespace billhook::test
