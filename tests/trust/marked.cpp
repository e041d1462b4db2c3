#include "tests/trust/marked.h"

#include "store/deliveries/delivery_attempts.h"
#include "store/deliveries/forwarding.h"
#include "store/replies.h"

namespace billhook::test {

Marked::Marked(Office& office) : m_office(office)
{
    subscription = office.subscribe("metrics", "zq", "price_metrics_pro");
    customer = textAt(subscription, "customer");
    office.stripe.post("customers/" + customer,
                       {{"name", "Zephyrine Oldname"}, {"email", "zq.before@person.example"}});
    office.stripe.post("customers/" + customer,
                       {{"name", name}, {"email", email}, {"metadata", QJsonObject{{"crm", name}}}});
    office.stripe.post("customers/" + customer + "/tax_ids",
                       {{"type", "eu_vat"}, {"value", "NL000099998B57"}});
    office.run({"sync"}); // while Stripe still has the events with the old name
    office.renew(subscription);
    office.run({"sync"});
    charge = textAt(office.stripe.all("charges", {{"customer", customer}}).first(), "id");
    import(dispute("evt_dispute"));

    // Hours later in the day, or the neighbour would renew seconds after each renew(), in the middle of a
    // test.
    const qint64 renewedAt = subscription.value("items")["data"][0]["current_period_end"].toInteger();
    office.stripe.post("sandbox/clock", {{"to", renewedAt + 8 * hour}});
    const QString neighbour =
        textAt(office.subscribe("metrics", "neighbour", "price_metrics_pro"), "customer");
    office.apply({"note", customer}, "Lives in Larkspur Lane");
    office.apply({"note", neighbour}, "Was referred by\n" + name);
    office.apply({"note", neighbour}, "Likes invoices by post");
    office.apply({"grant", customer, "--tier", "pro", "--until", "2099-01-01"}, "For " + name);
    office.apply({"refund", charge, "--amount", "300"}, "Asked by " + email);
    // The columns have slipped, so the row's finding quotes a name as its tier.
    office.run({"users", "link",
                office.scratch.writeFile("users.csv",
                                         QString("id,tier,email\nzq,%1,%2\n").arg(name, email).toUtf8()),
                "--app", "metrics"});
    office.run({"reconcile"}, 3);

    store::Database& db = office.scratch.db();
    const QJsonObject event{{"id", "evt_waiting"},
                            {"object", "event"},
                            {"type", "customer.updated"},
                            {"created", start},
                            {"data", QJsonObject{{"object", office.stripe.get("customers/" + customer)}}}};
    db.write([&] {
        store::rememberUser(db, {"metrics", "zq"}, email);
        store::queueForward(db, {0, 1, "evt_waiting", customer, encoded(event)});
        store::addAttempt(db, {.direction = Direction::Forwarded,
                               .eventId = "evt_dispute",
                               .status = 200,
                               .reply = "Mailed " + email});
        store::keepReply(db, "key",
                         {"request", store::User{"metrics", "zq"}, fromUnix(start), 400, name + " is wrong"});
    });
}

QJsonObject Marked::dispute(const QString& eventId) const
{
    const QJsonObject evidence{{"customer_name", name},
                               {"billing_address", "7 Larkspur Lane"},
                               {"uncategorized_text", "Call +15557654321"}};
    const QJsonObject object{{"id", "du_" + eventId}, {"object", "dispute"}, {"charge", charge},
                             {"amount", 100},         {"currency", "usd"},   {"status", "won"},
                             {"created", start},      {"evidence", evidence}};
    return {{"id", eventId},
            {"object", "event"},
            {"type", "charge.dispute.closed"},
            {"created", start},
            {"data", QJsonObject{{"object", object}}}};
}

void Marked::import(const QJsonObject& event) const
{
    m_office.run({"import", m_office.scratch.writeFile("event.json", encoded(event))});
}

} // namespace billhook::test
