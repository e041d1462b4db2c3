#include "stripe/reads.h"

#include "base/json_fields.h"
#include "billing/kind_info.h"

#include <QJsonArray>

namespace billhook::stripe {
namespace {

constexpr int pageSize = 100;
constexpr auto taxIdsPath = "data.tax_ids";

QJsonObject expanding(QJsonObject params, const ListRoute& route, const QString& prefix)
{
    QJsonArray paths;
    for (const QString& field : route.expand)
        paths << prefix + field;
    if (!paths.isEmpty())
        params["expand"] = paths;
    return params;
}

/// Stripe lists tax ids only by customer, and so would take one request for each.
QList<Request> withTaxIds(QList<Request> customerListings)
{
    for (Request& listing : customerListings)
        listing.params["expand"] = QJsonArray{taxIdsPath};
    return customerListings;
}

bool isList(const Reply& reply)
{
    return reply.json.value(u"object") == "list";
}

} // namespace

QList<Request> listingsOf(Kind kind, const QString& parentKey, const QJsonValue& parentId)
{
    const std::optional<ListRoute>& route = infoOf(kind).list;
    QList<Request> listings;
    for (QJsonObject params : route ? route->filters : QList<QJsonObject>()) {
        params["limit"] = pageSize;
        if (!parentKey.isEmpty())
            params[parentKey] = parentId;
        listings << Request{route->path, expanding(params, *route, "data.")};
    }
    return listings;
}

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
    for (const Kind kind : allKinds())
        listings << (kind == Kind::Customer ? withTaxIds(listingsOf(kind)) : listingsOf(kind));
    if (mode == Mode::Test)
        listings << Request{"test_helpers/test_clocks", {{"limit", pageSize}}};
    return listings;
}

QList<Request> listingsUnder(const QJsonObject& object)
{
    const QJsonValue id = object.value(u"id");
    if (object.value(u"object") == "test_helpers.test_clock")
        return withTaxIds(listingsOf(Kind::Customer, "test_clock", id))
               + listingsOf(Kind::Subscription, "test_clock", id);
    if (object.value(u"object") == "customer" && object.value(u"test_clock").isString())
        return listingsOf(Kind::Schedule, "customer", id) + listingsOf(Kind::Invoice, "customer", id);
    return {};
}

QList<Request> listingsForNewKind(Kind kind)
{
    return kind == Kind::TaxId ? withTaxIds(listingsOf(Kind::Customer)) : listingsOf(kind);
}

Request taxIdsOf(const QString& customerId)
{
    return {"customers/" + segment(customerId) + "/tax_ids", {{"limit", pageSize}}};
}

Request subscriptionsOf(const QString& customerId)
{
    return listingsOf(Kind::Subscription, "customer", customerId).first();
}

QList<Request> customerListings(const QString& customerId)
{
    QList<Request> listings{taxIdsOf(customerId)};
    for (const Kind kind : allKinds()) {
        if (const std::optional<ListRoute>& route = infoOf(kind).list; route && route->isReadPerCustomer)
            listings << listingsOf(kind, "customer", customerId);
    }
    return listings;
}

Request pricesWithLookupKey(const QString& key)
{
    Request request = listingsOf(Kind::Price, "lookup_keys", QJsonArray{key}).first();
    request.params.remove(u"active");
    return request;
}

Request schedulesOf(const QString& customerId)
{
    return listingsOf(Kind::Schedule, "customer", customerId).first();
}

Request checkoutsOf(const QString& customerId, const QString& status)
{
    Request request = listingsOf(Kind::Checkout, "customer", customerId).first();
    request.params["status"] = status;
    return request;
}

Request eventsSince(Instant from)
{
    return {"events", {{"limit", pageSize}, {"created", QJsonObject{{"gte", toUnix(from)}}}}};
}

Request failedDelayedPaymentsSince(Instant from)
{
    Request request = eventsSince(from);
    request.params["type"] = delayedPaymentFailed;
    return request;
}

std::optional<Request> objectRequest(Kind kind, const QString& id)
{
    const std::optional<ListRoute>& route = infoOf(kind).list;
    if (!route)
        return std::nullopt;
    return Request{route->path + '/' + segment(id), expanding({}, *route, {})};
}

std::optional<Kind> kindByPrefix(const QString& id)
{
    // The longest prefix counts, since a schedule's begins with a subscription's.
    std::optional<Kind> found;
    qsizetype longest = 0;
    for (const Kind kind : allKinds()) {
        for (const QString& prefix : infoOf(kind).idPrefixes) {
            if (prefix.size() > longest && id.startsWith(prefix)) {
                found = kind;
                longest = prefix.size();
            }
        }
    }
    return found;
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

QList<QJsonObject> takeTaxIds(QJsonObject& customer)
{
    QList<QJsonObject> taxIds;
    const QJsonValue list = customer.take(u"tax_ids");
    for (const QJsonValue taxId : list[u"data"].toArray())
        taxIds << taxId.toObject();
    return taxIds;
}

std::optional<Request> withoutTaxIds(Request listing)
{
    return listing.params.take(u"expand") == QJsonArray{taxIdsPath} ? std::optional(listing) : std::nullopt;
}

bool isOptional(const Request& listing)
{
    return listing.path.endsWith(u"/tax_ids") || std::ranges::any_of(allKinds(), [&](Kind kind) {
               const KindInfo& info = infoOf(kind);
               return info.isOptional && info.list && info.list->path == listing.path;
           });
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
