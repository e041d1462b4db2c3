#include "sandbox/render.h"

namespace billhook::sandbox {
namespace {

[[noreturn]] void refuseExpanding(const QString& path)
{
    throw ApiError("This property cannot be expanded (" + path + ").", "expand");
}

/// The lists that are there only when they are asked for.
std::optional<Resources> includable(const ObjectStore& store, const Resource& owner, const QString& key)
{
    const QString field = owner.kind() + '.' + key;
    const auto those = [&](const char* kind, const char* link) {
        Resources found = store.all(kind, owner.has("customer") ? owner.customerId() : QString());
        found.removeIf([&](const Resource& r) {
            return r.text(link) != owner.id() || (r.kind() == u"subscription" && r.is({"canceled"}));
        });
        return found;
    };
    if (field == u"checkout.session.line_items")
        return owner.children("_lines");
    if (field == u"invoice.payments")
        return owner.has("_payment") ? Resources{store.find(owner.text("_payment"))} : Resources();
    if (field == u"charge.refunds")
        return those("refund", "charge");
    if (field == u"customer.subscriptions")
        return those("subscription", "customer");
    return std::nullopt;
}

QJsonValue expandValue(const ObjectStore& store, const QJsonValue& value, const QStringList& rest,
                       const QString& path)
{
    if (value.isArray()) {
        QJsonArray elements;
        for (const QJsonValue element : value.toArray())
            elements << expandValue(store, element, rest, path);
        return elements;
    }
    if (value.isNull())
        return value;
    if (!value.isObject() && !store.find(value.toString()).has("id"))
        refuseExpanding(path);
    QJsonObject json = value.isObject() ? value.toObject() : render(store, store.find(value.toString()));
    if (rest.isEmpty() || json.value(u"deleted").toBool())
        return json;

    // Stripe has these only for prices and coupons of kinds that the sandbox does not make.
    static const QStringList neverSet{"price.tiers", "price.currency_options", "coupon.applies_to",
                                      "coupon.currency_options"};
    const QString& key = rest.first();
    if (neverSet.contains(json.value(u"object").toString() + '.' + key))
        return json;
    if (const auto list = includable(store, store.find(json.value(u"id").toString()), key);
        list && !json.contains(key))
        json[key] = render(store, listOf(*list, "/v1/" + key));
    if (!json.contains(key) || key == u"id")
        refuseExpanding(path);
    json[key] = expandValue(store, json.value(key), rest.mid(1), path);
    return json;
}

} // namespace

QJsonObject expanded(const ObjectStore& store, const QJsonObject& json, const QString& path)
{
    if (path.count('.') >= 4)
        throw ApiError("You cannot expand more than 4 levels of a property (" + path + ").", "expand",
                       "property_expansion_max_depth");
    return expandValue(store, json, path.split('.'), path).toObject();
}

} // namespace billhook::sandbox
