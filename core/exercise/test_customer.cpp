#include "exercise/test_customer.h"

#include "stripe/payment_changes.h"
#include "stripe/readers.h"
#include "stripe/reads.h"

namespace billhook::exercise {

TestCustomer::TestCustomer(TestAccount& account, const QString& story)
    : m_account(account), m_userId(account.runId() + '_' + story)
{
    const QJsonObject clock = account.makeClock(story);
    m_clockId = clock[u"id"].toString();
    m_now = fromUnix(clock[u"frozen_time"].toInteger());
    m_id = addTwin();
}

QString TestCustomer::addTwin()
{
    const QJsonObject metadata{{"app_id", m_account.app().id}, {"user_id", m_userId}};
    return m_account
        .post("customers", {{"name", "Billhook exercise"}, {"test_clock", m_clockId}, {"metadata", metadata}})
        .value(u"id")
        .toString();
}

void TestCustomer::useCard(Card card)
{
    constexpr std::array names{"pm_card_visa", "pm_card_chargeCustomerFail", "pm_card_createDispute"};
    const QString name = names.at(static_cast<size_t>(card));
    const QJsonObject method = m_account.post("payment_methods/" + name + "/attach", {{"customer", m_id}});
    m_account.post("customers/" + stripe::segment(m_id),
                   {{"invoice_settings", QJsonObject{{"default_payment_method", method[u"id"]}}}});
}

QString TestCustomer::subscribe(const QStringList& prices, const QJsonObject& more)
{
    QJsonArray items;
    for (const QString& key : prices)
        items << QJsonObject{{"price", m_account.price(key)}};
    QJsonObject params{{"customer", m_id},
                       {"items", items},
                       {"billing_mode", QJsonObject{{"type", "flexible"}}},
                       {"payment_behavior", "error_if_incomplete"}};
    for (auto param = more.begin(); param != more.end(); ++param)
        params[param.key()] = *param;
    return m_account.post("subscriptions", params).value(u"id").toString();
}

Subscription TestCustomer::subscription(const QString& id) const
{
    const QJsonObject json = m_account.get(stripe::objectRequest(Kind::Subscription, id).value());
    return std::get<Subscription>(stripe::readObject(Kind::Subscription, Fields(json)));
}

void TestCustomer::advanceTo(Instant to)
{
    m_account.advanceClock(m_clockId, to);
    m_now = to;
}

void TestCustomer::advancePastInvoice(Instant at)
{
    advanceTo(std::max(at, m_now) + std::chrono::hours(2));
    for (const QJsonObject& invoice :
         m_account.list(stripe::listingsOf(Kind::Invoice, "customer", m_id).first()))
        collect(invoice);
}

/// Stripe waits up to three days with this if a webhook endpoint of the account does not answer.
void TestCustomer::collect(QJsonObject invoice)
{
    const QString id = invoice[u"id"].toString();
    try {
        if (invoice.value(u"status") == "draft" && invoice.value(u"auto_advance").toBool())
            invoice = m_account.post(stripe::actOnInvoice(id, "finalize").path);
        if (invoice.value(u"status") == "open" && !invoice.value(u"attempted").toBool())
            m_account.post(stripe::actOnInvoice(id, "pay").path);
    } catch (const stripe::RequestError& error) {
        // Some stories are after a decline, and Stripe may have got there first. The comparison will tell.
        if (error.status != 402 && error.status != 400)
            throw;
    }
}

} // namespace billhook::exercise
