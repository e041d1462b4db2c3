#include "sandbox/population/customer_life.h"

#include "sandbox/billing/credit_notes.h"
#include "sandbox/billing/subscription_items.h"
#include "sandbox/pages/page.h"
#include "sandbox/population/people.h"

namespace billhook::sandbox {

CustomerLife::CustomerLife(Simulation& simulation, const Resource& customer, Form naming)
    : m_simulation(&simulation),
      m_id(customer.id()),
      m_country(customer.child("address").text("country")),
      m_naming(std::move(naming))
{
}

Resource CustomerLife::buy(ObjectStore& store, Form order) const
{
    order.insert(m_naming);
    order.insert({{"customer", m_id}, {"automatic_tax[enabled]", "true"}});
    const Resource session = callRoute(store, "POST /v1/checkout/sessions", order);
    if (m_simulation->chance(7)) {
        const QString reason = m_simulation->anyOf(
            {"", "", "InsufficientFunds", "InsufficientFunds", "IncorrectCvc", "ExpiredCard"});
        checkoutPage(store, session.id(),
                     Params({{"outcome", "pay"}, {"card", "pm_card_chargeDeclined" + reason}}));
    }
    Form payment = anyCard(m_simulation->random, m_country, store.now());
    payment["outcome"] = session["currency"] == "eur" && m_simulation->chance(30) ? "bank" : "pay";
    checkoutPage(store, session.id(), Params(payment));
    return store.find(session.id());
}

Resource CustomerLife::lastWith(const ObjectStore& store, const QString& kind, const char* status) const
{
    const Resources all = store.where(kind, "status", status, m_id);
    return all.value(all.size() - 1);
}

void CustomerLife::subscribe(ObjectStore& store, const Form& order, const QString& upgrade) const
{
    const Resource subscription = store.find(buy(store, order).text("subscription"));
    const QString id = subscription.id();
    const QString update = "POST /v1/subscriptions/" + id;
    const Form upgrading{{"items[0][id]", subscription["items"][0]["id"].toString()},
                         {"items[0][price]", upgrade}};
    m_simulation->maybe(45, {3, 420}, [=](ObjectStore& later) {
        callRoute(later, update, {{"cancel_at", "max_period_end"}});
    });
    m_simulation->maybe(upgrade.isEmpty() ? 0 : 14, {20, 240},
                        [=](ObjectStore& later) { callRoute(later, update, upgrading); });
    m_simulation->maybe(2, {1, 90}, [*this](ObjectStore& later) {
        callRoute(
            later, "POST /v1/refunds",
            {{"charge", lastWith(later, "charge", "succeeded").id()}, {"reason", "requested_by_customer"}});
    });
    m_simulation->maybe(24, {10, 300}, [*this, id](ObjectStore& later) { failCard(later, id); });
    m_simulation->maybe(3, {10, 300}, [*this](ObjectStore& later) { credit(later); });
    m_simulation->maybe(1, {20, 300}, [*this, id](ObjectStore& later) { dispute(later, id); });
}

void CustomerLife::maybeBuyPages() const
{
    m_simulation->maybe(12, {5, 200}, [*this](ObjectStore& later) {
        buy(later, {{"mode", "payment"},
                    {"line_items[0][price]", "price_notes_pages"},
                    {"line_items[0][quantity]", "2"},
                    {"metadata[pack]", "pages"},
                    {"metadata[quantity]", "2"}});
    });
}

/// Most give a new card before the retries run out. What the others leave unpaid is mostly written off.
void CustomerLife::failCard(ObjectStore& store, const QString& subscriptionId) const
{
    const Resource subscription = store.find(subscriptionId);
    callRoute(
        store, "POST /v1/sandbox/payment_methods/" + subscription.text("default_payment_method"),
        {{"decline", m_simulation->anyOf({"insufficient_funds", "insufficient_funds", "insufficient_funds",
                                          "generic_decline", "generic_decline", "lost_card"})}});
    const qint64 renewal = std::max(sharedPeriodOf(subscription).end, store.now());
    if (m_simulation->chance(60)) {
        m_simulation->plan(renewal + m_simulation->random.bounded(day, 12 * day), [*this](
                                                                                      ObjectStore& later) {
            Form form = anyCard(m_simulation->random, m_country, later.now());
            form["outcome"] = "pay";
            if (!lastWith(later, "invoice", "open").json().isEmpty())
                portalPage(later,
                           callRoute(later, "POST /v1/billing_portal/sessions", {{"customer", m_id}}).id(),
                           Params(form));
        });
    } else if (m_simulation->chance(85)) {
        m_simulation->plan(renewal + m_simulation->random.bounded(45 * day, 75 * day),
                           [*this](ObjectStore& later) { writeOff(later); });
    }
}

void CustomerLife::dispute(ObjectStore& store, const QString& subscriptionId) const
{
    const QString reason =
        m_simulation->anyOf({"fraudulent", "fraudulent", "subscription_canceled", "unrecognized"});
    const QString path =
        "POST /v1/disputes/"
        + callRoute(store, "POST /v1/sandbox/disputes",
                    {{"charge", lastWith(store, "charge", "succeeded").id()}, {"reason", reason}})
              .id();
    const QString verdict = m_simulation->anyOf({"winning_evidence", "losing_evidence"});
    m_simulation->maybe(75, {2, 8}, [=](ObjectStore& later) {
        callRoute(later, path, {{"evidence[uncategorized_text]", verdict}});
    });
    m_simulation->maybe(100, {1, 3}, [=](ObjectStore& later) {
        callRoute(later, "DELETE /v1/subscriptions/" + subscriptionId);
    });
}

/// Half of the last invoice's first line, as a refund or towards the next invoice.
void CustomerLife::credit(ObjectStore& store) const
{
    const Resource invoice = lastWith(store, "invoice", "paid");
    const Resource line = invoice.children("lines").value(0);
    Form note{{"invoice", invoice.id()},
              {"reason", "product_unsatisfactory"},
              {"memo", m_simulation->anyOf({"For the outage", "Charged for seats that were not used",
                                            "A gesture of goodwill"})},
              {"lines[0][type]", "invoice_line_item"},
              {"lines[0][invoice_line_item]", line.id()},
              {"lines[0][amount]", QString::number(line.number("amount") / 2)}};
    const Resource credited = creditLineOf(store, invoice, line, line.number("amount") / 2, {});
    const qint64 total = credited.number("_net") + sumOf(credited.children("taxes"), "amount");
    note[invoice.has("_charge") && m_simulation->chance(40) ? "refund_amount" : "credit_amount"] =
        QString::number(total);
    callRoute(store, "POST /v1/credit_notes", note);
}

void CustomerLife::writeOff(ObjectStore& store) const
{
    for (const Resource& invoice : store.where("invoice", "status", "open", m_id))
        callRoute(store, "POST /v1/invoices/" + invoice.id() + "/mark_uncollectible");
}

void CustomerLife::subscribeByInvoice(ObjectStore& store, const QString& priceId) const
{
    Form terms = m_naming;
    terms.insert({{"customer", m_id},
                  {"items[0][price]", priceId},
                  {"items[0][quantity]", QString::number(m_simulation->random.bounded(2, 13))},
                  {"collection_method", "send_invoice"},
                  {"days_until_due", "30"},
                  {"automatic_tax[enabled]", "true"}});
    const QString id = callRoute(store, "POST /v1/subscriptions", terms).id();
    m_simulation->maybe(100, {12, 34}, [*this, id](ObjectStore& later) { payInvoices(later, id); });
    m_simulation->maybe(12, {40, 300}, [*this](ObjectStore& later) { credit(later); });
    m_simulation->maybe(20, {90, 420}, [id](ObjectStore& later) {
        callRoute(later, "POST /v1/subscriptions/" + id, {{"cancel_at", "max_period_end"}});
    });
}

/// Their payment run, about once a month. A few stop paying, and are cut off and written off.
void CustomerLife::payInvoices(ObjectStore& store, const QString& subscriptionId) const
{
    if (m_simulation->chance(2)) {
        m_simulation->maybe(100, {45, 60}, [=](ObjectStore& later) {
            callRoute(later, "DELETE /v1/subscriptions/" + subscriptionId);
        });
        return m_simulation->maybe(100, {90, 120}, [*this](ObjectStore& later) { writeOff(later); });
    }
    for (const Resource& invoice : store.where("invoice", "status", "open", m_id)) {
        Form payment = anyCard(m_simulation->random, m_country, store.now());
        payment["outcome"] = m_country == u"US" ? "bank" : "pay";
        if (m_simulation->chance(60))
            invoicePage(store, invoice.id(), Params(payment));
        else
            callRoute(store, "POST /v1/invoices/" + invoice.id() + "/pay", {{"paid_out_of_band", "true"}});
    }
    if (!store.find(subscriptionId).has("ended_at"))
        m_simulation->maybe(100, {24, 38}, [*this, subscriptionId](ObjectStore& later) {
            payInvoices(later, subscriptionId);
        });
}

} // namespace billhook::sandbox
