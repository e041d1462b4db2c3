#include "stripe/reads.h"

#include "base/json_fields.h"

#include <QJsonArray>

namespace billhook::stripe {
namespace {

constexpr int pageSize = 100;

struct Collection {
    Kind kind;
    const char* path;
    QStringList expand{};
    QList<QJsonObject> filters{QJsonObject()}; ///< It is listed once with each.
};

const QList<Collection>& collections()
{
    static const QList<Collection> table{
        {Kind::Product, "products"},
        {Kind::Price, "prices", {"tiers", "currency_options"}, {{{"active", true}}, {{"active", false}}}},
        {Kind::Coupon, "coupons", {"applies_to", "currency_options"}},
        {Kind::Customer, "customers"},
        {Kind::Subscription, "subscriptions", {"discounts"}, {QJsonObject{{"status", "all"}}}},
        {Kind::Schedule, "subscription_schedules"},
        {Kind::Invoice, "invoices", {"discounts"}},
        {Kind::Checkout, "checkout/sessions"},
        {Kind::InvoicePayment, "invoice_payments"},
        {Kind::Charge, "charges"},
        {Kind::Refund, "refunds"},
        {Kind::CreditNote, "credit_notes"},
        {Kind::Dispute, "disputes"},
    };
    return table;
}

QJsonObject expanding(QJsonObject params, const Collection& collection, const QString& prefix)
{
    QJsonArray paths;
    for (const QString& field : collection.expand)
        paths << prefix + field;
    if (!paths.isEmpty())
        params["expand"] = paths;
    return params;
}

QList<Request> listingsOf(Kind kind, const QString& parentKey = {}, const QJsonValue& parentId = {})
{
    const Collection& collection = *std::ranges::find(collections(), kind, &Collection::kind);
    QList<Request> listings;
    for (QJsonObject params : collection.filters) {
        params["limit"] = pageSize;
        if (!parentKey.isEmpty())
            params[parentKey] = parentId;
        listings << Request{collection.path, expanding(params, collection, "data.")};
    }
    return listings;
}

bool isList(const Reply& reply)
{
    return reply.json.value(u"object") == "list";
}

} // namespace

Request accountRequest()
{
    return {"account"};
}

Account accountIn(const Reply& reply)
{
    const Fields fields(reply.json, "account");
    QStringList names{fields.object("settings").object("dashboard").text("display_name"),
                      fields.object("business_profile").text("name"), fields.requiredText("id")};
    names.removeAll(QString());
    return {.id = fields.text("id"), .name = names.first(), .isSandbox = reply.isFromSandbox};
}

QList<Request> wholeAccount(Mode mode)
{
    QList<Request> listings;
    for (const Collection& collection : collections())
        listings << listingsOf(collection.kind);
    if (mode == Mode::Test)
        listings << Request{"test_helpers/test_clocks", {{"limit", pageSize}}};
    return listings;
}

QList<Request> listingsUnder(const QJsonObject& object)
{
    const QJsonValue id = object.value(u"id");
    if (object.value(u"object") == "test_helpers.test_clock")
        return listingsOf(Kind::Customer, "test_clock", id)
               + listingsOf(Kind::Subscription, "test_clock", id);
    if (object.value(u"object") == "customer" && object.value(u"test_clock").isString())
        return listingsOf(Kind::Schedule, "customer", id) + listingsOf(Kind::Invoice, "customer", id);
    return {};
}

Request subscriptionsOf(const QString& customerId)
{
    return listingsOf(Kind::Subscription, "customer", customerId).first();
}

QList<Request> belongingsOf(const QString& customerId)
{
    QList<Request> listings;
    for (const Kind kind :
         {Kind::Subscription, Kind::Schedule, Kind::Invoice, Kind::Checkout, Kind::Charge, Kind::CreditNote})
        listings << listingsOf(kind, "customer", customerId);
    return listings;
}

Request schedulesOf(const QString& customerId)
{
    return listingsOf(Kind::Schedule, "customer", customerId).first();
}

Request openCheckoutsOf(const QString& customerId)
{
    Request request = listingsOf(Kind::Checkout, "customer", customerId).first();
    request.params["status"] = "open";
    return request;
}

Request eventsSince(Instant from)
{
    return {"events", {{"limit", pageSize}, {"created", QJsonObject{{"gte", toUnix(from)}}}}};
}

std::optional<Request> objectRequest(Kind kind, const QString& id)
{
    const auto collection = std::ranges::find(collections(), kind, &Collection::kind);
    if (collection == collections().end())
        return std::nullopt;
    return Request{collection->path + ('/' + segment(id)), expanding({}, *collection, {})};
}

std::optional<Kind> kindByPrefix(const QString& id)
{
    static const QList<std::pair<QString, Kind>> prefixes{
        {"sub_sched_", Kind::Schedule}, {"sub_", Kind::Subscription}, {"cus_", Kind::Customer},
        {"in_", Kind::Invoice},         {"cs_", Kind::Checkout},      {"ch_", Kind::Charge},
        {"py_", Kind::Charge},          {"re_", Kind::Refund},        {"cn_", Kind::CreditNote},
        {"dp_", Kind::Dispute},         {"du_", Kind::Dispute},       {"price_", Kind::Price},
        {"prod_", Kind::Product}};
    for (const auto& [prefix, kind] : prefixes) {
        if (id.startsWith(prefix))
            return kind;
    }
    return std::nullopt;
}

QList<QJsonObject> objectsIn(const Reply& reply)
{
    if (!isList(reply) && !reply.json.value(u"id").isString())
        throw Error(Text::tr("The answer is neither a Stripe list nor an object. Check STRIPE_API_BASE."));
    QList<QJsonObject> objects;
    for (const QJsonValue object :
         isList(reply) ? reply.json.value(u"data").toArray() : QJsonArray{reply.json})
        objects << object.toObject();
    return objects;
}

std::optional<Request> nextPage(Request request, const Reply& reply)
{
    if (!isList(reply) || !reply.json.value(u"has_more").toBool())
        return std::nullopt;
    const QJsonArray page = reply.json.value(u"data").toArray();
    const QString last = page.at(page.size() - 1)[u"id"].toString();
    if (last.isEmpty() || request.params.value(u"starting_after") == last)
        throw Error(
            Text::tr("The list /v1/%1 says that it has more, but does not move on.").arg(request.path));
    request.params["starting_after"] = last;
    return request;
}

QJsonObject readToTheEnd(QJsonObject object, const std::function<Reply(const Request&)>& call)
{
    const QString kind = object.value(u"object").toString();
    const QString id = object.value(u"id").toString();
    const QString key = kind == u"subscription" ? "items" : "lines";
    QJsonObject list = object.value(key).toObject();
    if (!list.value(u"has_more").toBool())
        return object;

    // From its start, so that it holds together even if the object changed just now.
    std::optional page = kind == u"subscription"
                             ? Request{"subscription_items", {{"subscription", id}, {"limit", pageSize}}}
                             : Request{kind + "s/" + segment(id) + "/lines", {{"limit", pageSize}}};
    QJsonArray all;
    while (page) {
        const Reply reply = call(*page);
        for (const QJsonObject& element : objectsIn(reply))
            all << element;
        page = nextPage(*page, reply);
    }
    list["data"] = all;
    list["has_more"] = false;
    object[key] = list;
    return object;
}

QList<QJsonObject> discountsIn(const QJsonObject& object)
{
    QList<QJsonObject> discounts;
    for (const QJsonValue discount : object.value(u"discounts").toArray() + object.value(u"discount")) {
        if (discount[u"object"] == "discount")
            discounts << discount.toObject();
    }
    return discounts;
}

} // namespace billhook::stripe
