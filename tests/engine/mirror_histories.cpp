#include "tests/engine/history.h"

namespace billhook::test {
namespace {

void deletedCustomerKeepsInvoicesAndLosesAccess(History& s)
{
    const QString customer = s.customer("notes");
    Billed invoice = s.bill(0, s.subscribe(0, "price_notes_monthly"), "subscription_create");
    s.pay(1, invoice);
    s.send(day, "customer.deleted", s.buyer);
    s.expectAccess(2 * day, {{"tier", "free"}, {"state", "ended"}});
    s.expectRow(customer, {{"deleted", true}});
    s.expectRow(invoice.id, {{"status", "paid"}});
}

void aDeletedCustomersStubKeepsItsName(History& s)
{
    const QString customer = s.customer("notes");
    s.send(hour, "customer.updated", merged(s.buyer, {{"name", "Last Name"}}));
    s.send(day, "customer.deleted", {{"id", customer}, {"object", "customer"}, {"deleted", true}});
    s.expectRow(customer, {{"deleted", true}, {"name", "Last Name"}, {"user_id", s.user}});
}

void whatClosesAnObjectIsLastInItsSecond(History& s)
{
    const QString customer = s.customer("notes");
    const QList<QStringList> endings{
        {"dispute", "charge.dispute.", "under_review", "closed", "lost"},
        {"subscription_schedule", "subscription_schedule.", "active", "released", "released"},
        {"credit_note", "credit_note.", "issued", "voided", "void"},
        {"refund", "refund.", "pending", "failed", "failed"},
        {"charge", "charge.", "pending", "succeeded", "succeeded"}};
    // Several of each, since ids break a tie and could do so rightly by chance.
    for (const QStringList& ending : endings + endings + endings) {
        const QJsonObject open{{"id", s.newId("obj")}, {"object", ending[0]},
                               {"status", ending[2]},  {"customer", customer},
                               {"amount", 500},        {"currency", "usd"},
                               {"created", start},     {"metadata", QJsonObject{{"seen", "yes"}}}};
        s.send(hour, ending[1] + "updated", open, {}, {{"metadata", QJsonObject{{"seen", "no"}}}});
        const QJsonObject closed = merged(open, {{"status", ending[4]}});
        s.send(hour, ending[1] + ending[3], closed);
        s.expectRow(open["id"].toString(), {{"object", closed}});
    }
}

void aChosenIdComesBackAfterItsTombstone(History& s)
{
    const QJsonObject first{
        {"id", s.newId("SUMMER")}, {"object", "coupon"}, {"created", start}, {"percent_off", 10}};
    const QJsonObject second = merged(first, {{"created", start + day}, {"percent_off", 20}});
    s.send(0, "coupon.created", first);
    s.send(hour, "coupon.deleted", first);
    s.send(day, "coupon.created", second);
    s.expectRow(first["id"].toString(), {{"object", second}});
}

void aPriceKeepsTheTiersThatAWebhookLacks(History& s)
{
    const QJsonObject price = priceJson(s.newId("price"));
    const QJsonObject tiers{{"tiers", QJsonArray{QJsonObject{{"up_to", 5}, {"unit_amount", 100}}}}};
    s.events << merged(price, tiers);
    s.send(day, "price.updated", merged(price, {{"active", false}}));
    s.expectRow(price["id"].toString(), {{"object", merged(merged(price, {{"active", false}}), tiers)}});
}

void aProductSeenLateGivesItsTier(History& s)
{
    const QString customer = s.unnamedCustomer("saas1");
    QJsonObject sub = s.json(s.unseen(0, {{s.newId("price")}}));
    const QString product = s.newId("prod");
    QJsonObject item = sub.value("items")["data"][0].toObject();
    item["price"] = merged(item["price"].toObject(), {{"product", product}});
    sub["items"] = QJsonObject{{"data", QJsonArray{item}}};
    s.send(0, "customer.subscription.created", sub);
    s.send(0, "product.created",
           productJson({{"id", product},
                        {"name", "Late"},
                        {"metadata", QJsonObject{{"app_id", "saas1"}, {"tier", "baby"}}}}));
    s.expectRow(customer, {{"app_id", "saas1"}, {"tier", "baby"}});
    s.expectNoFinding("unknown_price", {sub["id"].toString()});
    s.expectFinding("no_user", {customer});
}

void aListCutShortIsMarked(History& s)
{
    s.customer("saas1");
    const Billed sub =
        s.subscribe(0, QList<Line>{{"price_s1_baby_month"}} + QList<Line>(10, {"price_s1_seats"}));
    s.expectAccess(60, {{"tier", "baby"}});
    s.expectFinding("partial_list", {sub.id});
}

void anUnknownStatusIsShownAndGrantsNothing(History& s)
{
    s.customer("metrics");
    const Billed sub = s.subscribe(0, "price_metrics_pro", {{"status", "hibernating"}});
    s.expectAccess(60, {{"tier", "free"}, {"state", "none"}});
    s.expectRow(sub.id, {{"status", "hibernating"}});
}

void amountsTakeSixtyFourBitsAndAbsentDatesStayUnknown(History& s)
{
    const QString id = s.newId("in");
    s.send(0, "invoice.created",
           {{"id", id}, {"object", "invoice"}, {"currency", "idr"}, {"total", 9'007'199'254'740'993LL}});
    s.expectRow(id,
                {{"total", 9'007'199'254'740'993LL}, {"due_date", QJsonValue()}, {"created", QJsonValue()}});
}

void upcomingInvoiceHasNoId(History& s)
{
    s.customer("metrics");
    const Billed preview = s.bill(0, s.subscribe(0, "price_metrics_pro"), "upcoming");
    QJsonObject object = s.events.takeLast().value("data")["object"].toObject();
    object.remove("id");
    s.expectRow(s.send(0, "invoice.upcoming", object), {{"outcome", "ignored"}, {"reason", "no_id"}});
    s.expectRow(preview.id);
}

void otherModeAndConnectedAccountChangeNothing(History& s)
{
    s.customer("metrics");
    for (const auto& [reason, envelope] :
         {std::pair("other_mode", QJsonObject{{"livemode", true}}),
          std::pair("connected_account", QJsonObject{{"account", "acct_connected"}})}) {
        const Billed sub = s.unseen(0, {{"price_metrics_team"}});
        s.expectRow(s.send(0, "customer.subscription.created", s.json(sub), envelope),
                    {{"outcome", "ignored"}, {"reason", reason}});
        s.expectRow(sub.id);
    }
    s.expectAccess(60, {{"tier", "free"}, {"state", "none"}});
}

void thinAndUnmirroredEventsAreKept(History& s)
{
    s.expectRow(s.send(0, "payout.paid", {{"id", "po_1"}, {"object", "payout"}}),
                {{"outcome", "ignored"}, {"reason", "not_mirrored"}});
    const QString thin = s.newId("evt");
    s.events << QJsonObject{{"id", thin},
                            {"object", "v2.core.event"},
                            {"type", "v1.billing.meter.no_meter_found"},
                            {"created", "2026-03-01T00:00:00.000Z"}};
    s.expectRow(thin, {{"outcome", "ignored"}, {"reason", "thin_event"}, {"created", iso(0)}});
}

} // namespace

QList<Telling> mirrorHistories()
{
    return {TELLING(deletedCustomerKeepsInvoicesAndLosesAccess),
            TELLING(aDeletedCustomersStubKeepsItsName),
            TELLING(whatClosesAnObjectIsLastInItsSecond),
            TELLING(aChosenIdComesBackAfterItsTombstone),
            TELLING(aPriceKeepsTheTiersThatAWebhookLacks),
            TELLING(aProductSeenLateGivesItsTier),
            TELLING(aListCutShortIsMarked),
            TELLING(anUnknownStatusIsShownAndGrantsNothing),
            TELLING(amountsTakeSixtyFourBitsAndAbsentDatesStayUnknown),
            TELLING(upcomingInvoiceHasNoId),
            TELLING(otherModeAndConnectedAccountChangeNothing),
            TELLING(thinAndUnmirroredEventsAreKept)};
}

} // namespace billhook::test
