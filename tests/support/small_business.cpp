#include "tests/support/small_business.h"

namespace billhook::test {
namespace {

qint64 onDay(int number)
{
    return start + number * day + 12 * hour;
}

QJsonObject wholeList(const QJsonArray& data)
{
    return {{"object", "list"}, {"data", data}, {"has_more", false}};
}

struct Charge {
    QJsonObject price{};
    qint64 amount = 0;
    qint64 quantity = 1;
    QJsonObject more{};
};

struct Holding {
    QJsonObject price{};
    QJsonValue quantity = 1;
};

/// Writes down one customer after another. Every amount is given, and none is worked out.
class Bookkeeper {
public:
    Events events() const { return m_story.events; }

    void send(int on, const QString& type, const QJsonObject& object, const QJsonObject& before = {})
    {
        m_story.send(onDay(on) - start, type, object, {},
                     before.isEmpty() ? before : previousAttributes(before, object));
    }

    QJsonObject price(const QString& name, const QJsonValue& amount, const QString& currency = "usd",
                      const QJsonObject& recurring = {}, const QJsonObject& more = {})
    {
        const QJsonObject monthly{{"interval", "month"}, {"interval_count", 1}, {"usage_type", "licensed"}};
        QJsonObject json = merged(priceJson("price_" + name), more);
        json["unit_amount"] = amount;
        json["currency"] = currency;
        json["recurring"] = merged(monthly, recurring);
        send(-30, "price.created", json);
        return json;
    }

    void customer(const QString& name)
    {
        m_name = name;
        m_story.user = name;
        m_story.customer("notes", {{"id", "cus_" + name}, {"name", name}});
    }

    void subscribe(int on, int until, const QList<Holding>& holdings, const QJsonObject& more = {})
    {
        m_subscription = merged({{"id", QString("sub_%1_%2").arg(m_name).arg(on)},
                                 {"object", "subscription"},
                                 {"customer", "cus_" + m_name},
                                 {"created", onDay(on)},
                                 {"status", "active"},
                                 {"currency", holdings.first().price["currency"]}},
                                more);
        m_holdings = holdings;
        m_from = on;
        m_until = until;
        m_subscription["items"] = items();
        send(on, "customer.subscription.created", m_subscription);
    }

    void update(int on, const QJsonObject& fields)
    {
        const QJsonObject before = m_subscription;
        m_subscription = merged(merged(before, {{"items", items()}}), fields);
        send(on, "customer.subscription.updated", m_subscription, before);
    }

    void renew(int until, const QString& status = "active")
    {
        m_from = std::exchange(m_until, until);
        update(m_from, {{"status", status}});
    }

    void changePlan(int on, const QJsonObject& price)
    {
        m_holdings = {Holding{price}};
        update(on, {});
    }

    void end(int on)
    {
        send(on, "customer.subscription.deleted",
             merged(m_subscription,
                    {{"status", "canceled"}, {"canceled_at", onDay(on)}, {"ended_at", onDay(on)}}));
    }

    /// Its lines run from that day to the end of the period.
    void bill(int on, const QList<Charge>& charges, qint64 total, const QJsonObject& more = {})
    {
        const QString id = QString("in_%1_%2").arg(m_name).arg(on);
        QJsonArray lines;
        qint64 subtotal = 0;
        for (const Charge& charge : charges) {
            subtotal += charge.amount;
            lines << lineOf(charge, id + '_' + QString::number(lines.size()), on);
        }
        const bool isFirst = m_subscription["created"] == onDay(on);
        const QJsonObject link{{"subscription", m_subscription["id"]}};
        m_invoice = merged({{"id", id},
                            {"object", "invoice"},
                            {"number", id.mid(3).toUpper()},
                            {"customer", "cus_" + m_name},
                            {"created", onDay(on)},
                            {"currency", m_subscription["currency"]},
                            {"billing_reason", isFirst ? "subscription_create" : "subscription_cycle"},
                            {"parent", QJsonObject{{"subscription_details", link}}},
                            {"lines", wholeList(lines)},
                            {"subtotal", subtotal},
                            {"total", total},
                            {"amount_due", total},
                            {"amount_paid", 0}},
                           more);
        m_invoice["amount_remaining"] = m_invoice.value("amount_due");
        transition(on, "finalized", "open", "finalized_at");
    }

    void pay(int on)
    {
        m_invoice["amount_paid"] = m_invoice.value("amount_due");
        m_invoice["amount_remaining"] = 0;
        m_invoice["attempt_count"] = m_invoice.value("attempt_count").toInt() + 1;
        transition(on, "paid", "paid", "paid_at");
    }

    void billAndPay(int on, const QList<Charge>& charges, qint64 total, const QJsonObject& more = {})
    {
        bill(on, charges, total, more);
        pay(on);
    }

    void decline(int on)
    {
        m_invoice["attempt_count"] = 1;
        send(on, "invoice.payment_failed", m_invoice);
        update(on, {{"status", "past_due"}});
    }

    void transition(int on, const QString& verb, const QString& status, const QString& dateKey)
    {
        m_invoice["status"] = status;
        m_invoice["status_transitions"] =
            merged(m_invoice.value("status_transitions").toObject(), {{dateKey, onDay(on)}});
        send(on, "invoice." + verb, m_invoice);
    }

    /// A refund, a credit note or the like, about the last invoice.
    void record(int on, const QString& type, const QJsonObject& fields)
    {
        const QString kind = type.section('.', 0, 0);
        send(on, type,
             merged({{"id", kind + '_' + m_name},
                     {"object", kind},
                     {"created", onDay(on)},
                     {"currency", m_invoice["currency"]}},
                    fields));
    }

private:
    QJsonObject items() const
    {
        QJsonArray all;
        for (const Holding& holding : m_holdings)
            all << QJsonObject{{"id", QString("si_%1_%2").arg(m_name).arg(all.size())},
                               {"object", "subscription_item"},
                               {"price", holding.price},
                               {"quantity", holding.quantity},
                               {"current_period_start", onDay(m_from)},
                               {"current_period_end", onDay(m_until)}};
        return wholeList(all);
    }

    QJsonObject lineOf(const Charge& charge, const QString& id, int on) const
    {
        const QJsonObject link{{"subscription", m_subscription["id"]}, {"proration", on != m_from}};
        const QJsonObject price{{"price", charge.price["id"]}};
        return merged({{"id", id},
                       {"object", "line_item"},
                       {"description", charge.price["id"]},
                       {"amount", charge.amount},
                       {"currency", charge.price["currency"]},
                       {"quantity", charge.quantity},
                       {"period", QJsonObject{{"start", onDay(on)}, {"end", onDay(m_until)}}},
                       {"parent", QJsonObject{{"subscription_item_details", link}}},
                       {"pricing", QJsonObject{{"price_details", price}}}},
                      charge.more);
    }

    Story m_story{"ledger"};
    QString m_name;
    QJsonObject m_subscription;
    QJsonObject m_invoice;
    QList<Holding> m_holdings;
    int m_from = 0;
    int m_until = 0;
};

void writeLongPeriods(Bookkeeper& b)
{
    const QJsonObject yearly = b.price("yearly", 10'000, "usd", {{"interval", "year"}});
    b.customer("yearly");
    b.subscribe(0, 365, {Holding{yearly}});
    b.billAndPay(0, {Charge{yearly, 10'000}}, 10'800,
                 {{"total_taxes", QJsonArray{QJsonObject{{"amount", 800}, {"tax_behavior", "exclusive"}}}},
                  {"hosted_invoice_url", "https://invoice.stripe.com/i/yearly"},
                  {"invoice_pdf", "https://pay.stripe.com/invoice/yearly/pdf"}});

    const QJsonObject quarterly = b.price("quarterly", 2999, "usd", {{"interval_count", 3}});
    b.customer("quarterly");
    b.subscribe(1, 93, {Holding{quarterly, 2}});
    b.billAndPay(1, {Charge{quarterly, 5998, 2}}, 5998);
    b.record(1, "invoice_payment.paid",
             {{"invoice", "in_quarterly_1"},
              {"status", "paid"},
              {"amount_paid", 5998},
              {"payment", QJsonObject{{"payment_intent", "pi_quarterly"}}}});
    b.record(35, "refund.created",
             {{"amount", 1000}, {"status", "succeeded"}, {"payment_intent", "pi_quarterly"}});
}

void writeTiers(Bookkeeper& b)
{
    const QJsonArray tiers{QJsonObject{{"up_to", 5}, {"unit_amount", 1000}},
                           QJsonObject{{"up_to", QJsonValue()}, {"unit_amount", 750}}};
    const QJsonObject seats =
        b.price("tiered", QJsonValue(), "usd", {},
                {{"billing_scheme", "tiered"}, {"tiers_mode", "graduated"}, {"tiers", tiers}});
    const QJsonObject usage = b.price("usage", 1, "usd", {{"usage_type", "metered"}});
    const auto used = [&](qint64 units, int from, int until) {
        const QJsonObject period{{"start", onDay(from)}, {"end", onDay(until)}};
        return Charge{usage, units, units, {{"period", period}}};
    };
    b.customer("tiered");
    b.subscribe(2, 33, {Holding{seats, 8}, Holding{usage, QJsonValue()}});
    b.billAndPay(2, {Charge{seats, 7250, 8}}, 7250);
    b.renew(63);
    b.billAndPay(33, {Charge{seats, 7250, 8}, used(321, 2, 33)}, 7571);
    b.renew(94);
    b.bill(63, {Charge{seats, 7250, 8}, used(500, 33, 63)}, 7750);
    b.decline(63);
}

void writeCoupon(Bookkeeper& b, const QJsonObject& basic)
{
    b.send(-30, "coupon.created",
           {{"id", "QUARTER"}, {"object", "coupon"}, {"percent_off", 25}, {"duration", "forever"}});
    const QJsonArray discounts{QJsonObject{{"id", "di_quarter"},
                                           {"object", "discount"},
                                           {"customer", "cus_coupon"},
                                           {"subscription", "sub_coupon_4"},
                                           {"start", onDay(4)},
                                           {"source", QJsonObject{{"coupon", "QUARTER"}}}}};
    const QJsonArray off{QJsonObject{{"discount", "di_quarter"}, {"amount", 500}}};
    const QList<Charge> charges{Charge{basic, 2000, 1, {{"discount_amounts", off}}}};
    const QJsonObject discounted{{"discounts", discounts}, {"total_discount_amounts", off}};
    b.customer("coupon");
    b.subscribe(4, 35, {Holding{basic}}, {{"discounts", discounts}});
    b.billAndPay(4, charges, 1500, discounted);
    b.renew(65);
    b.bill(35, charges, 1500, discounted);
    b.decline(35);
    b.pay(38);
    b.update(38, {{"status", "active"}});
    b.renew(96);
    b.billAndPay(65, charges, 1500, discounted);
}

void writeChanges(Bookkeeper& b, const QJsonObject& basic)
{
    b.customer("trial");
    b.subscribe(9, 39, {Holding{basic}}, {{"status", "trialing"}, {"trial_end", onDay(39)}});
    b.billAndPay(9, {Charge{basic, 0}}, 0);
    b.renew(69);
    b.billAndPay(39, {Charge{basic, 2000}}, 2000,
                 {{"amount_due", 1500}, {"starting_balance", -500}, {"ending_balance", 0}});
    b.renew(100);
    b.billAndPay(69, {Charge{basic, 2000}}, 2000);

    const QJsonObject plus = b.price("plus", 5000);
    b.customer("upgrade");
    b.subscribe(10, 41, {Holding{basic}});
    b.billAndPay(10, {Charge{basic, 2000}}, 2000);
    b.changePlan(25, plus);
    // 16 of 31 days remain.
    b.billAndPay(25, {Charge{basic, -1032}, Charge{plus, 2581}}, 1549,
                 {{"billing_reason", "subscription_update"}});
    b.renew(71);
    b.billAndPay(41, {Charge{plus, 5000}}, 5000);
    b.end(50);
    b.subscribe(70, 101, {Holding{basic}});
    b.billAndPay(70, {Charge{basic, 2000}}, 2000);
}

void writeOtherCurrencies(Bookkeeper& b)
{
    const QJsonObject yen = b.price("yen", 3500, "jpy");
    b.customer("yen");
    b.subscribe(5, 36, {Holding{yen}});
    b.billAndPay(5, {Charge{yen, 3500}}, 3500);
    b.end(36);

    const QJsonObject dinar = b.price("dinar", 125'000, "kwd", {{"interval", "year"}});
    b.customer("dinar");
    b.subscribe(6, 371, {Holding{dinar}});
    b.billAndPay(6, {Charge{dinar, 125'000}}, 125'000);
    b.record(40, "credit_note.created",
             {{"invoice", "in_dinar_6"},
              {"customer", "cus_dinar"},
              {"amount", 5000},
              {"total", 5000},
              {"status", "issued"},
              {"type", "post_payment"}});

    // Stripe counts the króna in hundredths, although it has none.
    const QJsonObject krona = b.price("krona", 150'000, "isk");
    b.customer("krona");
    b.subscribe(7, 38, {Holding{krona}});
    b.billAndPay(7, {Charge{krona, 150'000}}, 150'000);
    b.renew(68);
    b.bill(38, {Charge{krona, 150'000}}, 150'000);
    b.decline(38);
    b.transition(62, "marked_uncollectible", "uncollectible", "marked_uncollectible_at");
    b.end(62);
}

} // namespace

Events businessEvents()
{
    Bookkeeper b;
    const QJsonObject basic = b.price("basic", 2000);
    writeLongPeriods(b);
    writeTiers(b);
    writeCoupon(b, basic);
    writeChanges(b, basic);
    writeOtherCurrencies(b);
    return b.events();
}

Events businessObjects()
{
    QMap<QString, QJsonObject> newest;
    for (const QJsonObject& event : businessEvents())
        newest[event["data"]["object"]["id"].toString()] = event["data"]["object"].toObject();
    return newest.values();
}

} // namespace billhook::test
